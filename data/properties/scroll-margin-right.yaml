syntax: <length>
initial: 0
inherited: false
appliesTo: all elements
computed: absolute length
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-margin-right
mdn: Web/CSS/Reference/Properties/scroll-margin-right
