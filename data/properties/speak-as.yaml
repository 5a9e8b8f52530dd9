syntax: normal | spell-out || digits || [ literal-punctuation | no-punctuation ]
initial: normal
inherited: true
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Speech]
spec: https://drafts.csswg.org/css-speech-1/#propdef-speak-as
mdn: Web/CSS/Reference/Properties/speak-as
