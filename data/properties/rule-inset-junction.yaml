syntax: <'column-rule-inset-junction'>
canonicalOrder: per grammar
longhands: [column-rule-inset-junction]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-junction
mdn: Web/CSS/Reference/Properties/rule-inset-junction
