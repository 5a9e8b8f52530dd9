syntax: none | <integer [1,∞]> | all | auto
initial: none
inherited: false
appliesTo: in-flow block-level elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-column-span
mdn: Web/CSS/Reference/Properties/column-span
