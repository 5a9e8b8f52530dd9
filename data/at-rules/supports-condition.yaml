syntax: "@supports-condition <supports-condition-name> { <block-contents> }"
spec: https://drafts.csswg.org/css-conditional-5/#at-ruledef-supports-condition
