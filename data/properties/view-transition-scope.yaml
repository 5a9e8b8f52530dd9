syntax: none | all
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS View Transitions]
spec: https://drafts.csswg.org/css-view-transitions-2/#propdef-view-transition-scope
mdn: Web/CSS/Reference/Properties/view-transition-scope
