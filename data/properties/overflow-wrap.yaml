syntax: normal | break-word | anywhere
initial: normal
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-overflow-wrap
mdn: Web/CSS/Reference/Properties/overflow-wrap
