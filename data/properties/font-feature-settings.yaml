syntax: normal | <feature-tag-value>#
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-feature-settings
mdn: Web/CSS/Reference/Properties/font-feature-settings
