syntax: none | normal | intersection
initial: normal
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-break
mdn: Web/CSS/Reference/Properties/row-rule-break
