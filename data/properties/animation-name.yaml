syntax: "[ none | <keyframes-name> ]#"
initial: none
inherited: false
appliesTo: all elements
computed: list, each item either a case-sensitive css identifier or the keyword none
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#propdef-animation-name
mdn: Web/CSS/Reference/Properties/animation-name
