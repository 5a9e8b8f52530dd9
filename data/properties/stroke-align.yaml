syntax: center | inset | outset
initial: center
inherited: true
appliesTo: text and SVG shapes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-align
