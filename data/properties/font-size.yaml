syntax: <absolute-size> | <relative-size> | <length-percentage [0,∞]> | math
initial: medium
inherited: true
appliesTo: all elements and text
percentages: refer to parent element’s font size
computed: an absolute length
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-size
mdn: Web/CSS/Reference/Properties/font-size
