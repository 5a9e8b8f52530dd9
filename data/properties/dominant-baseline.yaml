syntax: auto | <baseline-metric>
initial: auto
inherited: true
appliesTo: block containers, inline boxes, table rows, grid containers, flex containers, and SVG text content elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Inline, Scalable Vector Graphics]
spec: https://drafts.csswg.org/css-inline-3/#propdef-dominant-baseline
mdn: Web/CSS/Reference/Properties/dominant-baseline
