syntax: none | block | [ block-start || block-end ]
initial: none
inherited: false
appliesTo: block containers, multi-column containers
computed: a set of zero to two keywords indicating which sides to trim
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Model]
spec: https://drafts.csswg.org/css-box-4/#propdef-margin-trim
mdn: Web/CSS/Reference/Properties/margin-trim
