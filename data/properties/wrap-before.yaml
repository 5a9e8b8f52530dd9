syntax: auto | avoid | avoid-line | avoid-flex | line | flex
initial: auto
inherited: false
appliesTo: inline-level boxes and flex items
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-wrap-before
