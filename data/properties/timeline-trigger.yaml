syntax: none | [ <'timeline-trigger-name'> <'timeline-trigger-source'> [ <'timeline-trigger-range'> ]? ]#
canonicalOrder: per grammar
longhands: [timeline-trigger-name, timeline-trigger-source, timeline-trigger-range]
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger
mdn: Web/CSS/Reference/Properties/timeline-trigger
