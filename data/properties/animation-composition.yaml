syntax: <single-animation-composition>#
initial: replace
inherited: false
appliesTo: all elements
computed: list, each item a keyword as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-2/#propdef-animation-composition
mdn: Web/CSS/Reference/Properties/animation-composition
