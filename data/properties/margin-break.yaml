syntax: auto | keep | discard
initial: auto
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-break-4/#propdef-margin-break
