syntax: "[ auto | <time [0s,∞]> ]#"
initial: auto
inherited: false
appliesTo: all elements
computed: list, each item either a time or the keyword auto
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-2/#propdef-animation-duration
mdn: Web/CSS/Reference/Properties/animation-duration
