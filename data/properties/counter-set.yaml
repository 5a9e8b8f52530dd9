syntax: "[ <counter-name> <integer>? ]+ | none"
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none or a list, each item an identifier paired with an integer
animationType: by computed value type
canonicalOrder: per grammar
media: all
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-counter-set
mdn: Web/CSS/Reference/Properties/counter-set
