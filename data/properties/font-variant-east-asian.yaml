syntax: normal | [ <east-asian-variant-values> || <east-asian-width-values> || ruby ]
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variant-east-asian
mdn: Web/CSS/Reference/Properties/font-variant-east-asian
