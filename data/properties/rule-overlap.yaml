syntax: row-over-column | column-over-row
initial: row-over-column
inherited: false
appliesTo: grid containers, flex containers, and grid lanes containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-overlap
mdn: Web/CSS/Reference/Properties/rule-overlap
