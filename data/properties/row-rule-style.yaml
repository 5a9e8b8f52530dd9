syntax: <line-style-list> | <auto-line-style-list>
initial: none
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-style
mdn: Web/CSS/Reference/Properties/row-rule-style
