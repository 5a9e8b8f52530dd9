syntax: normal | embed | isolate | bidi-override | isolate-override | plaintext
initial: normal
inherited: false
appliesTo: all elements, but see prose
computed: specified value
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-unicode-bidi
mdn: Web/CSS/Reference/Properties/unicode-bidi
