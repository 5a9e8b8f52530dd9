syntax: normal | paused | stopped | running
initial: normal
inherited: true
appliesTo: declarative images
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-image-animation-1/#propdef-image-animation
