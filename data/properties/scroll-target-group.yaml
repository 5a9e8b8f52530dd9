syntax: none | auto
initial: none
inherited: false
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-5/#propdef-scroll-target-group
mdn: Web/CSS/Reference/Properties/scroll-target-group
