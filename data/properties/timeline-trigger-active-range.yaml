syntax: "[ <'timeline-trigger-active-range-start'> <'timeline-trigger-active-range-end'>? ]#"
canonicalOrder: per grammar
longhands: [timeline-trigger-active-range-start, timeline-trigger-active-range-end]
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-active-range
mdn: Web/CSS/Reference/Properties/timeline-trigger-active-range
