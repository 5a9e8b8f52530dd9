syntax: normal | contain | nearest | <custom-ident>
initial: normal
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS View Transitions]
spec: https://drafts.csswg.org/css-view-transitions-2/#propdef-view-transition-group
mdn: Web/CSS/Reference/Properties/view-transition-group
