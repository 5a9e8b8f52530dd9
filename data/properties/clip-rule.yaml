syntax: nonzero | evenodd
initial: nonzero
inherited: true
appliesTo: Applies to SVG graphics elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-clip-rule
mdn: Web/CSS/Reference/Properties/clip-rule
