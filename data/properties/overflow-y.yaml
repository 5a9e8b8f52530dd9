syntax: visible | hidden | clip | scroll | auto | overlay
initial: visible
inherited: false
appliesTo: block containers, flex containers, grid containers, and table grid boxes
computed: usually specified value, but see text
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-3/#propdef-overflow-y
mdn: Web/CSS/Reference/Properties/overflow-y
keep:
  syntax: The specification defines this legacy value in prose.
