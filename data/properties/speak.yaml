syntax: auto | never | always
initial: auto
inherited: true
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-speech-1/#propdef-speak
