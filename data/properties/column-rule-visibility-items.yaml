syntax: all | around | between | normal
initial: normal
inherited: false
appliesTo: grid containers and multicol containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule-visibility-items
mdn: Web/CSS/Reference/Properties/column-rule-visibility-items
