syntax: <integer>
initial: 0
inherited: false
appliesTo: flex items and grid items
computed: specified integer
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Display]
spec: https://drafts.csswg.org/css-display-4/#propdef-order
mdn: Web/CSS/Reference/Properties/order
