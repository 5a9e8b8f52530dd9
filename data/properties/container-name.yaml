syntax: none | <custom-ident>+
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none, or an ordered list of identifiers
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-5/#propdef-container-name
mdn: Web/CSS/Reference/Properties/container-name
