syntax: <number [0,∞]>
initial: 1
inherited: false
appliesTo: flex items
computed: specified value
animationType: number
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-shrink
mdn: Web/CSS/Reference/Properties/flex-shrink
