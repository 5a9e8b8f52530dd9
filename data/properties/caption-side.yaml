syntax: top | bottom
initial: top
inherited: true
appliesTo: table-caption boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Table]
spec: https://drafts.csswg.org/css-tables-3/#propdef-caption-side
mdn: Web/CSS/Reference/Properties/caption-side
