syntax: auto | fixed
initial: auto
inherited: false
appliesTo: table grid boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Table]
spec: https://drafts.csswg.org/css-tables-3/#propdef-table-layout
mdn: Web/CSS/Reference/Properties/table-layout
