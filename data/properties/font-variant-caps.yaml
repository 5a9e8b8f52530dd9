syntax: normal | small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variant-caps
mdn: Web/CSS/Reference/Properties/font-variant-caps
