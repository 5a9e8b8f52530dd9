syntax: <easing-function>#
initial: ease
inherited: false
appliesTo: all elements
computed: list, each item a computed <easing-function>
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#propdef-animation-timing-function
mdn: Web/CSS/Reference/Properties/animation-timing-function
