syntax: <'column-rule-break'>
canonicalOrder: per grammar
longhands: [column-rule-break, row-rule-break]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-break
mdn: Web/CSS/Reference/Properties/rule-break
