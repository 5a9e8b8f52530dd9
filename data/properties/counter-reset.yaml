syntax: "[ <counter-name> <integer>? | <reversed-counter-name> <integer>? ]+ | none"
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none or a list, each item an identifier or a reversed() function paired with an integer
animationType: by computed value type
canonicalOrder: per grammar
media: all
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-counter-reset
mdn: Web/CSS/Reference/Properties/counter-reset
