syntax: auto | none | bikeshed-this | [ <string> <string> ]+
initial: auto
inherited: true
appliesTo: all elements
computed: the keyword none, the keyword auto, a content language, or a list, each item a pair of string values
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Generated Content]
spec: https://drafts.csswg.org/css-content-3/#propdef-quotes
mdn: Web/CSS/Reference/Properties/quotes
