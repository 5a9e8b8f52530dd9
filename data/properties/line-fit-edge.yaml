syntax: leading | <text-edge>
initial: leading
inherited: true
appliesTo: inline boxes
computed: the specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-inline-3/#propdef-line-fit-edge
