syntax: inside | outside
initial: outside
inherited: true
appliesTo: list items
computed: keyword, but see prose
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-list-style-position
mdn: Web/CSS/Reference/Properties/list-style-position
