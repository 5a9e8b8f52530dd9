syntax: none | nearest
initial: none
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: none
canonicalOrder: per grammar
media: none in practice
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-2/#propdef-scroll-initial-target
mdn: Web/CSS/Reference/Properties/scroll-initial-target
