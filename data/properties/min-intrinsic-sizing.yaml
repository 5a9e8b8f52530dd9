syntax: legacy | zero-if-scroll || zero-if-extrinsic
initial: legacy
inherited: false
appliesTo: all elements except inline boxes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-sizing-4/#propdef-min-intrinsic-sizing
