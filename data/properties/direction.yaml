syntax: ltr | rtl
initial: ltr
inherited: true
appliesTo: all elements
computed: specified value
animationType: not animatable
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-direction
mdn: Web/CSS/Reference/Properties/direction
