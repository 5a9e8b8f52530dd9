syntax: normal | [ [ size | inline-size ] || scroll-state ]
initial: normal
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-5/#propdef-container-type
mdn: Web/CSS/Reference/Properties/container-type
