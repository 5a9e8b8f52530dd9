syntax: auto | loose | normal | strict | anywhere
initial: auto
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-line-break
mdn: Web/CSS/Reference/Properties/line-break
