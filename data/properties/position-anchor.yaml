syntax: normal | none | auto | <anchor-name> | match-parent
initial: normal
inherited: false
appliesTo: absolutely positioned boxes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-anchor
mdn: Web/CSS/Reference/Properties/position-anchor
