syntax: none | [stretch | compress] [dashes | gaps]?
initial: none
inherited: true
appliesTo: shapes and text content elements
computed: as specified
media: visual
spec: https://svgwg.org/specs/strokes/#StrokeDashadjustProperty
