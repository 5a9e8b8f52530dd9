syntax: <inset-value> <inset-value>?
canonicalOrder: per grammar
longhands: [row-rule-inset-junction-start, row-rule-inset-junction-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-inset-junction
mdn: Web/CSS/Reference/Properties/row-rule-inset-junction
