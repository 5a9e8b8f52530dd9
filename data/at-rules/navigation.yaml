syntax: "@navigation <navigation-condition> { <rule-list> }"
spec: https://drafts.csswg.org/css-navigation-1/#at-ruledef-navigation
