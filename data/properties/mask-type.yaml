syntax: luminance | alpha
initial: luminance
inherited: false
appliesTo: mask elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-type
mdn: Web/CSS/Reference/Properties/mask-type
