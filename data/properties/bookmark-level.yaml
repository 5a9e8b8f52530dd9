syntax: none | <integer [1,∞]>
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none or the specified integer
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-content-3/#propdef-bookmark-level
