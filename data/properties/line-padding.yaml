syntax: <length>
initial: 0
inherited: true
appliesTo: inline boxes
computed: absolute length
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-line-padding
