syntax: "@scope <scope-boundaries>? { <block-contents> }"
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-cascade-6/#at-ruledef-scope
mdn: Web/CSS/Reference/At-rules/@scope
