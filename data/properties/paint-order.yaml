syntax: normal | [ fill || stroke || markers ]
initial: normal
inherited: true
appliesTo: shapes and text content elements
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#PaintOrderProperty
mdn: Web/CSS/Reference/Properties/paint-order
