syntax: normal | always
initial: normal
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-snap-stop
mdn: Web/CSS/Reference/Properties/scroll-snap-stop
