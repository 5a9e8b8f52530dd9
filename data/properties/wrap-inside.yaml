syntax: auto | avoid
initial: auto
inherited: false
appliesTo: inline boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-wrap-inside
