syntax: <length-percentage> | <number>
initial: 0
inherited: true
appliesTo: text and SVG shapes
percentages: relative to the scaled viewport size
computed: as specified
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-dashoffset
mdn: Web/CSS/Reference/Properties/stroke-dashoffset
