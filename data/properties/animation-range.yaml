syntax: "[ <'animation-range-start'> <'animation-range-end'>? ]#"
canonicalOrder: per grammar
longhands: [animation-range-start, animation-range-end]
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-animation-range
mdn: Web/CSS/Reference/Properties/animation-range
