syntax: <length-percentage> | auto
initial: auto
inherited: false
appliesTo: ‘ellipse’, ‘rect’
percentages: refer to the height of the current SVG viewport (see Units)
computed: an absolute length or percentage
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty
mdn: Web/CSS/Reference/Properties/ry
