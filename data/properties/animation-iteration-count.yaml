syntax: <single-animation-iteration-count>#
initial: 1
inherited: false
appliesTo: all elements
computed: list, each item either a number or the keyword infinite
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#propdef-animation-iteration-count
mdn: Web/CSS/Reference/Properties/animation-iteration-count
