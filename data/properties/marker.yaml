syntax: none | <marker-ref>
longhands: [marker-start, marker-mid, marker-end]
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerProperty
mdn: Web/CSS/Reference/Properties/marker
