syntax: <repetition>#
initial: repeat
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-repeat-inline
