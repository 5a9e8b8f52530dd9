syntax: <single-animation-fill-mode>#
initial: none
inherited: false
appliesTo: all elements
computed: list, each item a keyword as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#propdef-animation-fill-mode
mdn: Web/CSS/Reference/Properties/animation-fill-mode
