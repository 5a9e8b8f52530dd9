syntax: normal | <'text-box-trim'> || <'text-box-edge'>
initial: normal
inherited: false
appliesTo: block containers, multi-column containers, and inline boxes
computed: the specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-text-box
mdn: Web/CSS/Reference/Properties/text-box
