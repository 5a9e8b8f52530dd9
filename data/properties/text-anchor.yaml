syntax: start | middle | end
initial: start
inherited: true
appliesTo: text content elements
computed: as specified
animationType: discrete
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/text.html#TextAnchorProperty
mdn: Web/CSS/Reference/Properties/text-anchor
