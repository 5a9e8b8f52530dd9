syntax: <line-style-list> | <auto-line-style-list>
initial: none
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-style
mdn: Web/CSS/Reference/Properties/column-rule-style
