syntax: auto | smooth
initial: auto
inherited: false
appliesTo: scroll containers
computed: specified value
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-3/#propdef-scroll-behavior
mdn: Web/CSS/Reference/Properties/scroll-behavior
