syntax: none | all | <dashed-ident>#
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none, the keyword all, or a list of CSS identifiers
animationType: not animatable
canonicalOrder: per grammar
media: interactive
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-timeline-scope
mdn: Web/CSS/Reference/Properties/timeline-scope
