syntax: <'column-rule'>
canonicalOrder: per grammar
longhands: [column-rule, row-rule]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule
mdn: Web/CSS/Reference/Properties/rule
