syntax: <'color'>
initial: black
inherited: false
appliesTo: '{{SVGElement("stop")}} elements in {{SVGElement("svg")}}'
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopColorProperty
mdn: Web/CSS/Reference/Properties/stop-color
