syntax: <inset-value> <inset-value>?
canonicalOrder: per grammar
longhands: [column-rule-inset-junction-start, column-rule-inset-junction-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset-junction
mdn: Web/CSS/Reference/Properties/column-rule-inset-junction
