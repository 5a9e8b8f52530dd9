syntax: <position>#
initial: 0% 0%
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
percentages: refer to size of mask painting area minus size of mask layer image; see text background-position
computed: list, each item consists of two keywords representing the origin and two offsets from that origin, each given as an absolute length (if given a <length>), otherwise as a percentage.
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-position
mdn: Web/CSS/Reference/Properties/mask-position
