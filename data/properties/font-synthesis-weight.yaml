syntax: auto | none
initial: auto
inherited: true
appliesTo: all elements and text
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-synthesis-weight
mdn: Web/CSS/Reference/Properties/font-synthesis-weight
