syntax: <easing-function>#
initial: ease
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: interactive
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-1/#propdef-transition-timing-function
mdn: Web/CSS/Reference/Properties/transition-timing-function
