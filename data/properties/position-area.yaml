syntax: none | <position-area>
initial: none
inherited: false
appliesTo: positioned boxes with a default anchor box
computed: the keyword none or a pair of keywords, see § 3.1.3 Computed Value and Serialization of <position-area>
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-area
mdn: Web/CSS/Reference/Properties/position-area
