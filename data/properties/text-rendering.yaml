syntax: auto | optimizeSpeed | optimizeLegibility | geometricPrecision
initial: auto
inherited: true
appliesTo: ‘text’
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#TextRenderingProperty
mdn: Web/CSS/Reference/Properties/text-rendering
