syntax: "[ row | column ] || dense"
initial: row
inherited: false
appliesTo: grid containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-auto-flow
mdn: Web/CSS/Reference/Properties/grid-auto-flow
