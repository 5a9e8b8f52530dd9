syntax: inline | column | region | page
initial: inline
inherited: false
appliesTo: all elements.
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-page-floats-3/#propdef-float-reference
