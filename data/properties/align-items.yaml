syntax: normal | stretch | <baseline-position> | <overflow-position>? <self-position>
initial: normal
inherited: false
appliesTo: all elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-align-3/#propdef-align-items
mdn: Web/CSS/Reference/Properties/align-items
