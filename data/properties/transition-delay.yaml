syntax: <time>#
initial: 0s
inherited: false
appliesTo: all elements
computed: list, each item a duration
animationType: not animatable
canonicalOrder: per grammar
media: interactive
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-1/#propdef-transition-delay
mdn: Web/CSS/Reference/Properties/transition-delay
