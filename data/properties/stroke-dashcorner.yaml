syntax: none | <length>
initial: none
inherited: true
appliesTo: shapes and text content elements
percentages: refer to the size of the current viewport (see Units)
computed: absolute length or keyword specified
media: visual
spec: https://svgwg.org/specs/strokes/#StrokeDashcornerProperty
