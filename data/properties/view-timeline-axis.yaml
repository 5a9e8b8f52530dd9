syntax: "[ block | inline | x | y ]#"
initial: block
inherited: false
appliesTo: all elements
computed: a list of the keywords specified
animationType: not animatable
canonicalOrder: per grammar
media: interactive
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-view-timeline-axis
mdn: Web/CSS/Reference/Properties/view-timeline-axis
