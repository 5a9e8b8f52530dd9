syntax: <inset-value>
canonicalOrder: per grammar
longhands: [column-rule-inset-cap-start, column-rule-inset-junction-start]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset-start
