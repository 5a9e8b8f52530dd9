syntax: none | <transform-list>
initial: none
inherited: false
appliesTo: transformable elements
percentages: refer to the size of reference box
computed: as specified, but with lengths made absolute
animationType: transform list, see interpolation rules
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-1/#propdef-transform
mdn: Web/CSS/Reference/Properties/transform
