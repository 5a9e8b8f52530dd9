syntax: normal | <percentage [0,∞]> | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded
initial: normal
inherited: true
appliesTo: all elements and text
percentages: Not resolved
computed: a percentage, see below
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-width
mdn: Web/CSS/Reference/Properties/font-width
