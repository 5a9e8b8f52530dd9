syntax: <mask-reference>#
initial: none
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: list, each item the keyword none, a computed <image>, or a computed <url>
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-image
mdn: Web/CSS/Reference/Properties/mask-image
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
