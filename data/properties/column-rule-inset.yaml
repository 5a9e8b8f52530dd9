syntax: <'column-rule-inset-cap'> [ / <'column-rule-inset-junction'> ]?
canonicalOrder: per grammar
longhands:
  - column-rule-inset-cap-start
  - column-rule-inset-cap-end
  - column-rule-inset-junction-start
  - column-rule-inset-junction-end
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset
