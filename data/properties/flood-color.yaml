syntax: <color>
initial: black
inherited: false
appliesTo: feFlood and feDropShadow elements
computed: as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-1/#propdef-flood-color
mdn: Web/CSS/Reference/Properties/flood-color
