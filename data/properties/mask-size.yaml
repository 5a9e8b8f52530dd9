syntax: <bg-size>#
initial: auto
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: list, each item as specified, but with lengths made absolute
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-size
mdn: Web/CSS/Reference/Properties/mask-size
