syntax: "@starting-style { <block-contents> }"
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-2/#at-ruledef-starting-style
mdn: Web/CSS/Reference/At-rules/@starting-style
keep:
  syntax: mdn-data refers to a type that does not exist.
