syntax: auto | none
initial: auto
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Scroll Anchoring]
spec: https://drafts.csswg.org/css-scroll-anchoring-1/#propdef-overflow-anchor
mdn: Web/CSS/Reference/Properties/overflow-anchor
