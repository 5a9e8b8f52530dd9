syntax: none | <angle> | [ x | y | z | <number>{3} ] && <angle>
initial: none
inherited: false
appliesTo: transformable elements
computed: the keyword none, or an <angle> with an axis consisting of a list of three <number>s
animationType: as SLERP, but see below for none
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-rotate
mdn: Web/CSS/Reference/Properties/rotate
