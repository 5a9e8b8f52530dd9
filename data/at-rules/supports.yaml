syntax: "@supports <supports-condition> { <rule-list> }"
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-3/#at-ruledef-supports
mdn: Web/CSS/Reference/At-rules/@supports
