syntax: "[ <'scroll-timeline-name'> <'scroll-timeline-axis'>? ]#"
canonicalOrder: per grammar
longhands: [scroll-timeline-name, scroll-timeline-axis]
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-scroll-timeline
mdn: Web/CSS/Reference/Properties/scroll-timeline
