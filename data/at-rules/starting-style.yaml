syntax: "@starting-style { <declaration-list> | <group-rule-body> }"
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-2/#at-ruledef-starting-style
mdn: Web/CSS/Reference/At-rules/@starting-style
