syntax: none | [ <custom-ident> <string>+ ]#
initial: none
inherited: false
appliesTo: all elements, but not pseudo-elements
computed: the keyword none or a list, each item an identifier paired with a list of string values
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-content-3/#propdef-string-set
