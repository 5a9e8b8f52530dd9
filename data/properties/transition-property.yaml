syntax: none | <single-transition-property>#
initial: all
inherited: false
appliesTo: all elements
computed: the keyword none else a list of identifiers
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-1/#propdef-transition-property
mdn: Web/CSS/Reference/Properties/transition-property
