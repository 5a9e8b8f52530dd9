syntax: normal | <baseline-position> | <content-distribution> | <overflow-position>? <content-position>
initial: normal
inherited: false
appliesTo: block containers, multicol containers, flex containers, and grid containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-align-3/#propdef-align-content
mdn: Web/CSS/Reference/Properties/align-content
