syntax: normal | break-all | keep-all | manual | auto-phrase | break-word
initial: normal
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-word-break
mdn: Web/CSS/Reference/Properties/word-break
