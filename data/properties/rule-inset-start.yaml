syntax: <'column-rule-inset-start'>
canonicalOrder: per grammar
longhands: [column-rule-inset-start, row-rule-inset-start]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-start
