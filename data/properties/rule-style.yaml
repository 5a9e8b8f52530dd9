syntax: <'column-rule-style'>
canonicalOrder: per grammar
longhands: [column-rule-style, row-rule-style]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-style
mdn: Web/CSS/Reference/Properties/rule-style
