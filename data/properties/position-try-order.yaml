syntax: normal | <try-size>
initial: normal
inherited: false
appliesTo: absolutely positioned boxes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-try-order
mdn: Web/CSS/Reference/Properties/position-try-order
