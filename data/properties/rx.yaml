syntax: <length-percentage> | auto
initial: auto
inherited: false
appliesTo: ‘ellipse’, ‘rect’ elements
percentages: refer to the width of the current SVG viewport (see Units)
computed: an absolute length or percentage
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty
mdn: Web/CSS/Reference/Properties/rx
