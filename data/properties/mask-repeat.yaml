syntax: <repeat-style>#
initial: repeat
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: list, each item a pair of keywords, one per dimension
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-repeat
mdn: Web/CSS/Reference/Properties/mask-repeat
