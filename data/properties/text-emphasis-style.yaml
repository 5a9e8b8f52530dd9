syntax: none | [ [ filled | open ] || [ dot | circle | double-circle | triangle | sesame ] ] | <string>
initial: none
inherited: true
appliesTo: text
computed: the keyword none, a pair of keywords representing the shape and fill, or a string
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-emphasis-style
mdn: Web/CSS/Reference/Properties/text-emphasis-style
