syntax: <custom-ident> | none
initial: none
inherited: false
appliesTo: Non-replaced block containers. This might be expanded in future versions of the specification to allow other types of containers to receive flow content.
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-regions-1/#propdef-flow-from
