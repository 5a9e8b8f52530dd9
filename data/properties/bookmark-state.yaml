syntax: open | closed
initial: open
inherited: false
appliesTo: block-level elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-content-3/#propdef-bookmark-state
