syntax: normal | stretch
initial: normal
inherited: true
appliesTo: inline boxes, but not ruby container boxes nor internal ruby boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-inline-3/#propdef-inline-sizing
