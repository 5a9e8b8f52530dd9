syntax: auto | bounding-box | visiblePainted | visibleFill | visibleStroke | visible | painted | fill | stroke | all | none
initial: auto
inherited: true
appliesTo: container elements, graphics elements and ‘use’
computed: as specified
animationType: discrete
media: visual
groups: [CSS Basic User Interface]
spec: https://w3c.github.io/svgwg/svg2-draft/interact.html#PointerEventsProperty
mdn: Web/CSS/Reference/Properties/pointer-events
