syntax: <line-width-list> | <auto-line-width-list>
initial: medium
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
computed: list of absolute lengths, snapped as a border width
animationType: repeatable list, see § 4.7 Interpolation of list values.
canonicalOrder: per grammar
media: visual
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-width
mdn: Web/CSS/Reference/Properties/column-rule-width
