descriptors:
  result:
    syntax: <declaration-value>?
    initial:
      text: n/a (see prose)
    spec: https://drafts.csswg.org/css-mixins-1/#descdef-function-result
syntax: "@function <function-token> <function-parameter>#? ) [ returns <css-type> ]? { <declaration-rule-list> }"
spec: https://drafts.csswg.org/css-mixins-1/#at-ruledef-function
mdn: Web/CSS/Reference/At-rules/@function
