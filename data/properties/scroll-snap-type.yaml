syntax: none | [ x | y | block | inline | both | pair ] [ mandatory | proximity ]?
initial: none
inherited: false
appliesTo: scroll containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: interactive
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-snap-type
mdn: Web/CSS/Reference/Properties/scroll-snap-type
