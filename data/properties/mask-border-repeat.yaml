syntax: <'border-image-repeat'>
initial: stretch
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-border-repeat
mdn: Web/CSS/Reference/Properties/mask-border-repeat
