syntax: none | all
initial: none
inherited: true
appliesTo: all elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-skip-box
