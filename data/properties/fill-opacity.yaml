syntax: <'opacity'>
initial: 1
inherited: true
appliesTo: text and SVG shapes
computed: the specified value converted to a <number>, clamped to the range [0,1]
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-fill-opacity
mdn: Web/CSS/Reference/Properties/fill-opacity
