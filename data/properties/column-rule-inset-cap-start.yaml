syntax: <inset-value>
initial: 0
inherited: false
appliesTo: grid containers, flex containers, multicol containers, and grid lanes containers
percentages: refer to the crossing gap width
computed: as specified
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-inset-cap-start
mdn: Web/CSS/Reference/Properties/column-rule-inset-cap-start
