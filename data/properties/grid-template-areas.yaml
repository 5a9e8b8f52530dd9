syntax: none | <string>+
initial: none
inherited: false
appliesTo: grid containers
computed: the keyword none or a list of string values
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-template-areas
mdn: Web/CSS/Reference/Properties/grid-template-areas
