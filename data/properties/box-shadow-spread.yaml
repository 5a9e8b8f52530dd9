syntax: <length>#
initial: 0
inherited: false
appliesTo: all elements
computed: list, each item a <length>
animationType: by computed value
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-borders-4/#propdef-box-shadow-spread
