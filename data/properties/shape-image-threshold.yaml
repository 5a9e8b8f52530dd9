syntax: <opacity-value>
initial: 0
inherited: false
appliesTo: floats
computed: specified number, clamped to the range [0,1]
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Shapes]
spec: https://drafts.csswg.org/css-shapes-1/#propdef-shape-image-threshold
mdn: Web/CSS/Reference/Properties/shape-image-threshold
