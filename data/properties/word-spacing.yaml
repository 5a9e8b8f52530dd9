syntax: normal | <length-percentage>
initial: normal
inherited: true
appliesTo: text
percentages: relative to used font-size
computed: an absolute length and/or a percentage
animationType: by computed value type
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-word-spacing
mdn: Web/CSS/Reference/Properties/word-spacing
