syntax: "[ <'view-timeline-name'> [ <'view-timeline-axis'> || <'view-timeline-inset'> ]? ]#"
canonicalOrder: per grammar
longhands: [view-timeline-name, view-timeline-axis]
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-view-timeline
mdn: Web/CSS/Reference/Properties/view-timeline
