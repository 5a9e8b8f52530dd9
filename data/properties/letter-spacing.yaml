syntax: normal | <length-percentage>
initial: normal
inherited: true
appliesTo: inline boxes and text
percentages: relative to used font-size
computed: an absolute length and/or a percentage
animationType: by computed value type
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-letter-spacing
mdn: Web/CSS/Reference/Properties/letter-spacing
