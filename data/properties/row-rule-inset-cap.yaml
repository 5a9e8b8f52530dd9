syntax: <inset-value> <inset-value>?
canonicalOrder: per grammar
longhands: [row-rule-inset-cap-start, row-rule-inset-cap-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-inset-cap
mdn: Web/CSS/Reference/Properties/row-rule-inset-cap
