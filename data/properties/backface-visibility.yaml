syntax: visible | hidden
initial: visible
inherited: false
appliesTo: transformable elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-backface-visibility
mdn: Web/CSS/Reference/Properties/backface-visibility
