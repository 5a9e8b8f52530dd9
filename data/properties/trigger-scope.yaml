syntax: none | all | <dashed-ident>#
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-trigger-scope
mdn: Web/CSS/Reference/Properties/trigger-scope
