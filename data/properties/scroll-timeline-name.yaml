syntax: "[ none | <dashed-ident> ]#"
initial: none
inherited: false
appliesTo: all elements
computed: list, each item either a CSS identifier or the keyword none
animationType: not animatable
canonicalOrder: per grammar
media: interactive
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-scroll-timeline-name
mdn: Web/CSS/Reference/Properties/scroll-timeline-name
