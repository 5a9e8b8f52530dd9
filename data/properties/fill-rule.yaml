syntax: nonzero | evenodd
initial: nonzero
inherited: true
appliesTo: SVG shapes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-fill-rule
mdn: Web/CSS/Reference/Properties/fill-rule
