syntax: <number [0,∞]>
initial: 0
inherited: false
appliesTo: flex items
computed: specified number
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-grow
mdn: Web/CSS/Reference/Properties/flex-grow
