syntax: "[ none | start | end | center ]{1,2}"
initial: none
inherited: false
appliesTo: all elements
computed: two keywords
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-snap-align
mdn: Web/CSS/Reference/Properties/scroll-snap-align
