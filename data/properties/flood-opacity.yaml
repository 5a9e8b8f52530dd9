syntax: <'opacity'>
initial: 1
inherited: false
appliesTo: feFlood and feDropShadow elements
computed: the specified value converted to a number, clamped to the range [0,1]
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-1/#propdef-flood-opacity
mdn: Web/CSS/Reference/Properties/flood-opacity
