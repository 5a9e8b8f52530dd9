syntax: visible | hidden | force-hidden | collapse
initial: visible
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Display, Scalable Vector Graphics]
spec: https://drafts.csswg.org/css-display-4/#propdef-visibility
mdn: Web/CSS/Reference/Properties/visibility
