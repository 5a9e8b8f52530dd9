syntax: no-limit | <integer [0,∞]>
initial: no-limit
inherited: true
appliesTo: block containers
computed: specified keyword or integer
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-4/#propdef-hyphenate-limit-lines
