syntax: <compositing-operator>#
initial: add
inherited: false
appliesTo: All elements. In SVG, it applies to container elements without the defs element and all graphics elements
computed: list, each item the keyword as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-composite
mdn: Web/CSS/Reference/Properties/mask-composite
