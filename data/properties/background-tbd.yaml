syntax: <bg-layer>#
inherited: false
appliesTo: all elements
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-tbd
