syntax: <paint>
initial: black
inherited: true
appliesTo: shapes and text content elements
computed: as specified, but with <color> values computed and <url> values made absolute
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#FillProperty
mdn: Web/CSS/Reference/Properties/fill
