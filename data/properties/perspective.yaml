syntax: none | <length [0,∞]>
initial: none
inherited: false
appliesTo: transformable elements
computed: the keyword none or an absolute length
animationType: by computed value
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-perspective
mdn: Web/CSS/Reference/Properties/perspective
