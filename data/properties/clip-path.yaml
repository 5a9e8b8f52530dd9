syntax: <clip-source> | [ <basic-shape> || <geometry-box> ] | none
initial: none
inherited: false
appliesTo: All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element
computed: as specified, but with <url> values made absolute
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-clip-path
mdn: Web/CSS/Reference/Properties/clip-path
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
