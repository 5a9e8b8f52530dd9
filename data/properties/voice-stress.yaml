syntax: normal | strong | moderate | none | reduced
initial: normal
inherited: true
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-speech-1/#propdef-voice-stress
