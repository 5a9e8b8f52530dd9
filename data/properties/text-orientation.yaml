syntax: mixed | upright | sideways | sideways-right
initial: mixed
inherited: true
appliesTo: all elements except table row groups, rows, column groups, and columns; and text
computed: specified value
animationType: not animatable
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-text-orientation
mdn: Web/CSS/Reference/Properties/text-orientation
keep:
  syntax: The specification allows this legacy value in prose.
