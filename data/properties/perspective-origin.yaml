syntax: <position>
initial: 50% 50%
inherited: false
appliesTo: transformable elements
percentages: refer to the size of the reference box
computed: see background-position
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-perspective-origin
mdn: Web/CSS/Reference/Properties/perspective-origin
