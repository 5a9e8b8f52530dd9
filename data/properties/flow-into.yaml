syntax: none | <custom-ident> [element | content]?
initial: none
inherited: false
appliesTo: All elements, but not pseudo-elements such as ::first-line, ::first-letter, ::before or ::after.
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-regions-1/#propdef-flow-into
