syntax: content-box | border-box | fill-box | stroke-box | view-box
initial: view-box
inherited: false
appliesTo: transformable elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-1/#propdef-transform-box
mdn: Web/CSS/Reference/Properties/transform-box
