syntax: "[ none | <event-function>+ [ / <event-function>+ ]? ]#"
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-event-trigger-source
