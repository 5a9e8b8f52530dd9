syntax: "[ <'timeline-trigger-activation-range-start'> <'timeline-trigger-activation-range-end'>? ]#"
canonicalOrder: per grammar
longhands:
  - timeline-trigger-activation-range-start
  - timeline-trigger-activation-range-end
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-activation-range
mdn: Web/CSS/Reference/Properties/timeline-trigger-activation-range
