syntax: <number [0,∞]> | <length [0,∞]>
initial: 8
inherited: true
appliesTo: text
computed: the specified number or absolute length
animationType: by computed value type
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-tab-size
mdn: Web/CSS/Reference/Properties/tab-size
