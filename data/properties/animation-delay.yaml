syntax: "[ <'animation-delay-start'> <'animation-delay-end'>? ]#"
canonicalOrder: per grammar
longhands: [animation-delay-start, animation-delay-end]
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-2/#propdef-animation-delay
mdn: Web/CSS/Reference/Properties/animation-delay
