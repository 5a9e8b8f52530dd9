syntax: normal | [ <opentype-tag> <number> ]#
initial: normal
inherited: true
appliesTo: all elements and text
computed: the keyword normal or a list, each item a string paired with a number
animationType: see prose
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variation-settings
mdn: Web/CSS/Reference/Properties/font-variation-settings
