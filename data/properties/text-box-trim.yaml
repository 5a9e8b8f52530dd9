syntax: none | trim-start | trim-end | trim-both
initial: none
inherited: false
appliesTo: block containers, multi-column containers, and inline boxes
computed: the specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-text-box-trim
mdn: Web/CSS/Reference/Properties/text-box-trim
