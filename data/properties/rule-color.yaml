syntax: <'column-rule-color'>
canonicalOrder: per grammar
longhands: [column-rule-color, row-rule-color]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-color
mdn: Web/CSS/Reference/Properties/rule-color
