syntax: <track-size>+
initial: auto
inherited: false
appliesTo: grid containers
percentages: see Track Sizing
computed: see Track Sizing
animationType: if the list lengths match, by computed value type per item; discrete otherwise
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-auto-columns
mdn: Web/CSS/Reference/Properties/grid-auto-columns
