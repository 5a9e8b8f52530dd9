syntax: "[ <'timeline-trigger-activation-range'> [ / <'timeline-trigger-active-range'> ]? ]#"
canonicalOrder: per grammar
longhands: [timeline-trigger-activation-range, timeline-trigger-active-range]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-range
