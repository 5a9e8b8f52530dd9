syntax: "[ <length-percentage> | <line-width> | <number> ]#"
initial: 1px
inherited: true
appliesTo: text and SVG shapes
percentages: relative to the scaled viewport size
computed: the absolute length, or percentage
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-width
mdn: Web/CSS/Reference/Properties/stroke-width
