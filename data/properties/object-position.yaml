syntax: <position>
initial: 50% 50%
inherited: false
appliesTo: replaced elements
percentages: refer to width and height of element itself
computed: as for background-position
animationType: as for background-position
canonicalOrder: the horizontal component of the <position>, followed by the vertical component
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-3/#propdef-object-position
mdn: Web/CSS/Reference/Properties/object-position
