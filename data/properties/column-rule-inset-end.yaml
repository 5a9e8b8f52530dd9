syntax: <inset-value>
canonicalOrder: per grammar
longhands: [column-rule-inset-cap-end, column-rule-inset-junction-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset-end
