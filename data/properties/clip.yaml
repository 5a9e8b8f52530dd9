syntax: <rect()> | auto
initial: auto
inherited: false
appliesTo: Absolutely positioned elements. In SVG, it applies to elements which establish a new viewport, pattern elements and mask elements.
computed: as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-clip
mdn: Web/CSS/Reference/Properties/clip
