syntax: auto | optimizeSpeed | crispEdges | geometricPrecision
initial: auto
inherited: true
appliesTo: shapes
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#ShapeRenderingProperty
mdn: Web/CSS/Reference/Properties/shape-rendering
