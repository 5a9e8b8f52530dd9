syntax: <masking-mode>#
initial: match-source
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: list, each item the keyword as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-mode
mdn: Web/CSS/Reference/Properties/mask-mode
