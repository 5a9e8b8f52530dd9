syntax: slice | clone
initial: slice
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fragmentation]
spec: https://drafts.csswg.org/css-break-4/#propdef-box-decoration-break
mdn: Web/CSS/Reference/Properties/box-decoration-break
