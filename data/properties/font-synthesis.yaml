syntax: none | [ weight || style || small-caps || position]
initial: weight style small-caps position
inherited: true
appliesTo: all elements and text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
longhands: [font-synthesis-weight, font-synthesis-style, font-synthesis-small-caps]
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-synthesis
mdn: Web/CSS/Reference/Properties/font-synthesis
