syntax: none | <param()>#
initial: none
inherited: false
appliesTo: all elements and pseudo-elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Values and Units]
spec: https://drafts.csswg.org/css-link-params-1/#propdef-link-parameters
mdn: Web/CSS/Reference/Properties/link-parameters
