syntax: <'column-rule-inset-end'>
canonicalOrder: per grammar
longhands: [column-rule-inset-end, row-rule-inset-end]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-end
