syntax: "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#"
initial: normal
inherited: false
appliesTo: all elements
percentages: relative to the specified named timeline range if one was specified, else to the entire timeline
computed: list, each item either the keyword normal or a timeline range and progress percentage
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-animation-range-end
mdn: Web/CSS/Reference/Properties/animation-range-end
