syntax: <length-percentage>
initial: 0
inherited: false
appliesTo: ‘circle’ element
percentages: refer to the normalized diagonal of the current SVG viewport (see Units)
computed: an absolute length or percentage
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RProperty
mdn: Web/CSS/Reference/Properties/r
