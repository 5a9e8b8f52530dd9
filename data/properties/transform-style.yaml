syntax: flat | preserve-3d
initial: flat
inherited: false
appliesTo: transformable elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-transform-style
mdn: Web/CSS/Reference/Properties/transform-style
