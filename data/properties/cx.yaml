syntax: <length-percentage>
initial: 0
inherited: false
appliesTo: ‘circle’ and ‘ellipse’ elements
percentages: refer to the width of the current SVG viewport (see Units)
computed: an absolute length or percentage
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#CxProperty
mdn: Web/CSS/Reference/Properties/cx
