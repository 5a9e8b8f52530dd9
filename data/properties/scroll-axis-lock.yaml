syntax: auto | none
initial: auto
inherited: false
appliesTo: scroll container elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-5/#propdef-scroll-axis-lock
mdn: Web/CSS/Reference/Properties/scroll-axis-lock
