syntax: <bg-image>#
initial: none
inherited: false
appliesTo: all elements
computed: list, each item either an <image> or the keyword none
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-image
mdn: Web/CSS/Reference/Properties/background-image
