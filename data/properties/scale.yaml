syntax: none | [ <number> | <percentage> ]{1,3}
initial: none
inherited: false
appliesTo: transformable elements
computed: the keyword none, or a list of 3 <number>s
animationType: by computed value, but see below for none
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-scale
mdn: Web/CSS/Reference/Properties/scale
