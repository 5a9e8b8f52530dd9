syntax: auto? [ none | <length [0,∞]> ]
initial: none
inherited: false
appliesTo: elements with size containment
computed: as specified, with <length> values computed
animationType: by computed value type
canonicalOrder: per grammar
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-contain-intrinsic-block-size
mdn: Web/CSS/Reference/Properties/contain-intrinsic-block-size
