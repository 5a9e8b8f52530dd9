syntax: <'column-rule-inset'>
canonicalOrder: per grammar
longhands: [column-rule-inset, row-rule-inset]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset
