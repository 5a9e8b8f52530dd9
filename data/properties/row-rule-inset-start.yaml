syntax: <inset-value>
canonicalOrder: per grammar
longhands: [row-rule-inset-cap-start, row-rule-inset-junction-start]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-inset-start
