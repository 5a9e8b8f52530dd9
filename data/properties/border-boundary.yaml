syntax: none | parent | display
initial: none
inherited: true
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-round-display-1/#propdef-border-boundary
