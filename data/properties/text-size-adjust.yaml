syntax: auto | none | <percentage [0,∞]>
initial: auto
inherited: true
appliesTo: all elements
percentages: see below
computed: specified keyword or percentage
animationType: by computed value
media: visual
groups: [CSS Mobile Text Size Adjustment]
spec: https://drafts.csswg.org/css-size-adjust-1/#propdef-text-size-adjust
mdn: Web/CSS/Reference/Properties/text-size-adjust
