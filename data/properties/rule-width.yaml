syntax: <'column-rule-width'>
canonicalOrder: per grammar
longhands: [column-rule-width, row-rule-width]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-width
mdn: Web/CSS/Reference/Properties/rule-width
