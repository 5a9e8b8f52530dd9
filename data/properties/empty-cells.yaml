syntax: show | hide
initial: show
inherited: true
appliesTo: table-cell boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Table]
spec: https://drafts.csswg.org/css-tables-3/#propdef-empty-cells
mdn: Web/CSS/Reference/Properties/empty-cells
