syntax: none | always | column | page | spread
initial: none
inherited: true
appliesTo: block containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-hyphenate-limit-last
