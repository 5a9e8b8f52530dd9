syntax: auto | sRGB | linearRGB
initial: sRGB
inherited: true
appliesTo: container elements, graphics elements, gradient elements, ‘use’ and ‘animate’
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#ColorInterpolationProperty
mdn: Web/CSS/Reference/Properties/color-interpolation
