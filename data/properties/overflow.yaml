syntax: <'overflow-block'>{1,2}
initial: visible
inherited: false
appliesTo: block containers, flex containers, and grid containers
animationType: discrete
canonicalOrder: per grammar
media: visual
longhands: [overflow-x, overflow-y]
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-3/#propdef-overflow
mdn: Web/CSS/Reference/Properties/overflow
