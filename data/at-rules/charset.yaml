syntax: '@charset "<charset>";'
groups: [CSS Syntax]
spec: https://drafts.csswg.org/css-syntax-3/#at-ruledef-charset
mdn: Web/CSS/Reference/At-rules/@charset
