syntax: "@keyframes <keyframes-name> { <qualified-rule-list> }"
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#at-ruledef-keyframes
mdn: Web/CSS/Reference/At-rules/@keyframes
