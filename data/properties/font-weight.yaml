syntax: <font-weight-absolute> | bolder | lighter
initial: normal
inherited: true
appliesTo: all elements and text
computed: a number, see below
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-weight
mdn: Web/CSS/Reference/Properties/font-weight
