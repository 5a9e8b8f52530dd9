syntax: <number>
initial: 4
inherited: true
appliesTo: text and SVG shapes
computed: a number
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-miterlimit
mdn: Web/CSS/Reference/Properties/stroke-miterlimit
