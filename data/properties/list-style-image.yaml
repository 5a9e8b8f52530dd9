syntax: <image> | none
initial: none
inherited: true
appliesTo: list items
computed: the keyword noneor the computed <image>
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-list-style-image
mdn: Web/CSS/Reference/Properties/list-style-image
