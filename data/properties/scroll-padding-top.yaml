syntax: auto | <length-percentage [0,∞]>
initial: auto
inherited: false
appliesTo: scroll containers
percentages: relative to the scroll container’s scrollport
computed: the keyword auto or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-padding-top
mdn: Web/CSS/Reference/Properties/scroll-padding-top
