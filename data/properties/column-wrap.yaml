syntax: auto | nowrap | wrap
initial: auto
inherited: false
appliesTo: multicol containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing, CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-column-wrap
mdn: Web/CSS/Reference/Properties/column-wrap
