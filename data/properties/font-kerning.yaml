syntax: auto | normal | none
initial: auto
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-kerning
mdn: Web/CSS/Reference/Properties/font-kerning
