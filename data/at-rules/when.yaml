syntax: "@when <boolean-condition> { <rule-list> }"
spec: https://drafts.csswg.org/css-conditional-5/#at-ruledef-when
