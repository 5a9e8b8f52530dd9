syntax: auto | center | start | end
initial: auto
inherited: false
appliesTo: block-level boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-rhythm-1/#propdef-block-step-align
