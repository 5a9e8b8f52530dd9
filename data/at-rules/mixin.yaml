syntax: "@mixin [<function-token> <function-parameter>#? ) | <ident-token> ] { <block-contents> }"
spec: https://drafts.csswg.org/css-mixins-1/#at-ruledef-mixin
