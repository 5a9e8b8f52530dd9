syntax: baseline | <baseline-metric>
initial: baseline
inherited: false
appliesTo: inline-level boxes, flex items, grid items, table cells, and SVG text content elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: none
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-alignment-baseline
mdn: Web/CSS/Reference/Properties/alignment-baseline
