syntax: <'border-image-source'>
initial: none
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: they keyword none or the computed <image>
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-border-source
mdn: Web/CSS/Reference/Properties/mask-border-source
