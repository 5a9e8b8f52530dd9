syntax: <'opacity'>
initial: 1
inherited: false
appliesTo: '{{SVGElement("stop")}} elements in {{SVGElement("svg")}}'
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopOpacityProperty
mdn: Web/CSS/Reference/Properties/stop-opacity
