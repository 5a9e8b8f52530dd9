syntax: <inset-value> <inset-value>?
canonicalOrder: per grammar
longhands: [column-rule-inset-cap-start, column-rule-inset-cap-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset-cap
mdn: Web/CSS/Reference/Properties/column-rule-inset-cap
