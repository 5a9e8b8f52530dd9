syntax: "[ none | auto | [ <dashed-ident> | <scroll()> | <view()> ]+ ]#"
initial: auto
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-source
mdn: Web/CSS/Reference/Properties/timeline-trigger-source
