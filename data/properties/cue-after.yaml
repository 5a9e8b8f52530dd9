syntax: <url> <decibel>? | none
initial: none
inherited: false
appliesTo: all elements
computed: specified value
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-speech-1/#propdef-cue-after
