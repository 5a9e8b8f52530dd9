syntax: bounding-box | slice | clone
initial: bounding-box
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-fill-break
