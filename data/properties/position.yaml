syntax: static | relative | absolute | sticky | fixed | <running()>
initial: static
inherited: false
appliesTo: all elements except table-column-group and table-column
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-position
extendedBy: [https://drafts.csswg.org/css-gcpm-3/]
mdn: Web/CSS/Reference/Properties/position
