syntax: <transition-behavior-value>#
initial: normal
inherited: false
appliesTo: All elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-2/#propdef-transition-behavior
mdn: Web/CSS/Reference/Properties/transition-behavior
