syntax: row | row-reverse | column | column-reverse
initial: row
inherited: false
appliesTo: flex containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-direction
mdn: Web/CSS/Reference/Properties/flex-direction
