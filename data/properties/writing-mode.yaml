syntax: horizontal-tb | vertical-rl | vertical-lr | sideways-rl | sideways-lr
initial: horizontal-tb
inherited: true
appliesTo: All elements except table row groups, table column groups, table rows, table columns, ruby base containers, ruby annotation containers
computed: specified value
animationType: not animatable
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-writing-mode
mdn: Web/CSS/Reference/Properties/writing-mode
