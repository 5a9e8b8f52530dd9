syntax: normal | pre | pre-wrap | pre-line | <'white-space-collapse'> || <'text-wrap-mode'> || <'white-space-trim'>
initial: normal
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
longhands: [white-space-collapse, text-wrap-mode]
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-white-space
mdn: Web/CSS/Reference/Properties/white-space
