syntax: none | <dashed-ident>#
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-name
mdn: Web/CSS/Reference/Properties/timeline-trigger-name
