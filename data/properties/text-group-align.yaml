syntax: none | start | end | left | right | center
initial: none
inherited: false
appliesTo: block containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-text-group-align
