syntax: <counter-style> | <string> | none
initial: disc
inherited: true
appliesTo: list items
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-list-style-type
mdn: Web/CSS/Reference/Properties/list-style-type
