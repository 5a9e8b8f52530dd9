syntax: normal | <content-distribution> | <overflow-position>? [ <content-position> | left | right ]
initial: normal
inherited: false
appliesTo: multicol containers, flex containers, and grid containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-align-3/#propdef-justify-content
mdn: Web/CSS/Reference/Properties/justify-content
