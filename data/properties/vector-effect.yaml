syntax: none | non-scaling-stroke | non-scaling-size | non-rotation | fixed-position
initial: none
inherited: false
appliesTo: graphics elements and ‘use’
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/coords.html#VectorEffectProperty
mdn: Web/CSS/Reference/Properties/vector-effect
