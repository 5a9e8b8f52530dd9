syntax: none | <anchor-name>#
initial: none
inherited: false
appliesTo: all elements that generate a principal box
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-anchor-name
mdn: Web/CSS/Reference/Properties/anchor-name
