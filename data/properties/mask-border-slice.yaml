syntax: <'border-image-slice'>
initial: 0
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
percentages: refer to size of the mask border image
computed: as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-border-slice
mdn: Web/CSS/Reference/Properties/mask-border-slice
