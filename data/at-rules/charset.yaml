syntax: "@charset <string> ;"
groups: [CSS Syntax]
spec: https://drafts.csswg.org/css-syntax-3/#at-ruledef-charset
mdn: Web/CSS/Reference/At-rules/@charset
keep:
  syntax: mdn-data refers to a type that does not exist.
