syntax: <integer [1,∞]>
initial: 1
inherited: false
appliesTo: multi-line flex containers
computed: the specified integer, computed
animationType: as integer
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-line-count
mdn: Web/CSS/Reference/Properties/flex-line-count
