syntax: none | discard-before || discard-after || discard-inner
initial: none
inherited: false
appliesTo: inline boxes and block containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-white-space-trim
