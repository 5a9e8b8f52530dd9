syntax: center | inner | outer
initial: center
inherited: true
appliesTo: shapes and text content elements
computed: as specified
media: visual
spec: https://svgwg.org/specs/strokes/#StrokeAlignmentProperty
