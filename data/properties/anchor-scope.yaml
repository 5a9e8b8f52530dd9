syntax: none | all | <anchor-name>#
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-anchor-scope
mdn: Web/CSS/Reference/Properties/anchor-scope
