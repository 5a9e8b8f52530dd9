syntax: <inset-value>
canonicalOrder: per grammar
longhands: [row-rule-inset-cap-end, row-rule-inset-junction-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-inset-end
