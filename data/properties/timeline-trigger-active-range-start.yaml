syntax: "[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#"
initial: auto
inherited: false
appliesTo: all elements
percentages: relative to the specified named timeline range if one was specified, else to the entire timeline
computed: list, each item either the keyword normal or a timeline range and progress percentage
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-active-range-start
mdn: Web/CSS/Reference/Properties/timeline-trigger-active-range-start
