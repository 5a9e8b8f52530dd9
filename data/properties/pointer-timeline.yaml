syntax: "[ <'pointer-timeline-name'> <'pointer-timeline-axis'>? ]#"
canonicalOrder: per grammar
longhands: [pointer-timeline-name, pointer-timeline-axis]
spec: https://drafts.csswg.org/pointer-animations-1/#propdef-pointer-timeline
