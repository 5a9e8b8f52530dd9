syntax: auto | line | block
initial: auto
inherited: false
appliesTo: elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-gcpm-3/#propdef-footnote-policy
