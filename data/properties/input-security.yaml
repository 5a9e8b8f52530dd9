syntax: auto | none
initial: auto
inherited: false
appliesTo: sensitive text inputs
computed: as specified
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-forms-1/#propdef-input-security
