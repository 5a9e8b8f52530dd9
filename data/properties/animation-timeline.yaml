syntax: <single-animation-timeline>#
initial: auto
inherited: false
appliesTo: all elements
computed: list, each item either the keyword none, the keyword auto, a case-sensitive css identifier, a computed scroll() function, or a computed view() function
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-2/#propdef-animation-timeline
mdn: Web/CSS/Reference/Properties/animation-timeline
