syntax: auto | avoid | always | all | avoid-page | page | left | right | recto | verso | avoid-column | column | avoid-region | region
initial: auto
inherited: false
appliesTo: block-level boxes, grid items, flex items, table row groups, table rows (but see prose)
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fragmentation]
spec: https://drafts.csswg.org/css-break-4/#propdef-break-before
mdn: Web/CSS/Reference/Properties/break-before
