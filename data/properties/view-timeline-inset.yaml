syntax: "[ [ auto | <length-percentage> ]{1,2} ]#"
initial: auto
inherited: false
appliesTo: all elements
percentages: relative to the corresponding dimension of the relevant scrollport
computed: a list consisting of two-value pairs representing the start and end insets each as either the keyword auto or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: interactive
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-view-timeline-inset
mdn: Web/CSS/Reference/Properties/view-timeline-inset
