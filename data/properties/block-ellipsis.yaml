syntax: no-ellipsis | ellipsis | <string>
initial: no-ellipsis
inherited: true
appliesTo: block containers
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-overflow-4/#propdef-block-ellipsis
