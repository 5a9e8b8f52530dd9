syntax: none | [ [ before | after ] || [ links | tabs ] ]
initial: none
inherited: false
appliesTo: scroll containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-5/#propdef-scroll-marker-group
mdn: Web/CSS/Reference/Properties/scroll-marker-group
