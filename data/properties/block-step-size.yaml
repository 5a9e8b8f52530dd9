syntax: none | <length [0,∞]>
initial: none
inherited: false
appliesTo: block-level boxes
computed: specified keyword or absolute length
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-rhythm-1/#propdef-block-step-size
