syntax: wrap | none
initial: wrap
inherited: false
appliesTo: block-level elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-exclusions-1/#propdef-wrap-through
