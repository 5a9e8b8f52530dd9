syntax: butt | round | square
initial: butt
inherited: true
appliesTo: text and SVG shapes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-linecap
mdn: Web/CSS/Reference/Properties/stroke-linecap
