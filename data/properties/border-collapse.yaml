syntax: separate | collapse
initial: separate
inherited: true
appliesTo: table grid boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Table]
spec: https://drafts.csswg.org/css-tables-3/#propdef-border-collapse
mdn: Web/CSS/Reference/Properties/border-collapse
