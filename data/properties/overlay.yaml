syntax: none | auto
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: see prose
canonicalOrder: per grammar
media: visual
groups: [CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-4/#propdef-overlay
mdn: Web/CSS/Reference/Properties/overlay
