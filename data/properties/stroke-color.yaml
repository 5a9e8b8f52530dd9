syntax: <color>#
initial: transparent
inherited: true
appliesTo: text and SVG shapes
computed: the computed color
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-color
