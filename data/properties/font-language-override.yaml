syntax: normal | <string>
initial: normal
inherited: true
appliesTo: all elements and text
computed: specified string or the keyword none
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-language-override
mdn: Web/CSS/Reference/Properties/font-language-override
