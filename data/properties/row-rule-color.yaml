syntax: <line-color-list> | <auto-line-color-list>
initial: currentcolor
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
computed: as specified
animationType: repeatable list, see § 4.7 Interpolation of list values.
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule-color
mdn: Web/CSS/Reference/Properties/row-rule-color
