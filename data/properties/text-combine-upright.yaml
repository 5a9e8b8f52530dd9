syntax: none | all | [ digits <integer [2,4]>? ]
initial: none
inherited: true
appliesTo: inline boxes and text
computed: specified keyword, plus integer if digits
animationType: not animatable
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-text-combine-upright
mdn: Web/CSS/Reference/Properties/text-combine-upright
