syntax: fixed | content
initial: fixed
inherited: false
appliesTo: elements with default preferred size
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-forms-1/#propdef-field-sizing
mdn: Web/CSS/Reference/Properties/field-sizing
