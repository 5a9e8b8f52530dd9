syntax: none | <marker-ref>
initial: none
inherited: true
appliesTo: shapes
computed: as specified, but with <url> values (that are part of a <marker-ref>) made absolute
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerStartProperty
mdn: Web/CSS/Reference/Properties/marker-start
