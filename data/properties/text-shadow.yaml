syntax: none | <shadow>#
initial: none
inherited: true
appliesTo: text
computed: either the keyword none or a list, each item consisting of four absolute lengths plus a computed color and optionally also an inset keyword
animationType: as shadow list
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-shadow
mdn: Web/CSS/Reference/Properties/text-shadow
