syntax: none | [<length-percentage> | <number>]+#
initial: none
inherited: true
appliesTo: text and SVG shapes
percentages: relative to the scaled viewport size
computed: as specified
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-dasharray
mdn: Web/CSS/Reference/Properties/stroke-dasharray
