syntax: none | baseline | contain
initial: none
inherited: true
appliesTo: block container elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-line-grid-1/#propdef-line-snap
