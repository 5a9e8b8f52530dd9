syntax: <integer> | last | none
initial: none
inherited: false
appliesTo: floats
computed: specified keyword or integer
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-page-floats-3/#propdef-float-defer
