syntax: <'border-image-outset'>
initial: 0
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: all <length>s made absolute, otherwise as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-border-outset
mdn: Web/CSS/Reference/Properties/mask-border-outset
