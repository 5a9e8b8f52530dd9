syntax: none | [ ex-height | cap-height | ch-width | ic-width | ic-height ]? [ from-font | <number [0,∞]> ]
initial: none
inherited: true
appliesTo: all elements and text
computed: the keyword none, or a pair of a metric keyword and a <number>
animationType: discrete if the keywords differ, otherwise by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-5/#propdef-font-size-adjust
mdn: Web/CSS/Reference/Properties/font-size-adjust
