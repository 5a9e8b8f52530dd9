syntax: normal | none | [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> ]
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variant-ligatures
mdn: Web/CSS/Reference/Properties/font-variant-ligatures
