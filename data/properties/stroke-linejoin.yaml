syntax: "[ crop | arcs | miter ] || [ bevel | round | fallback ]"
initial: miter
inherited: true
appliesTo: text and SVG shapes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-linejoin
mdn: Web/CSS/Reference/Properties/stroke-linejoin
