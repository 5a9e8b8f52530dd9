syntax: "[ outset | inset ]#"
initial: outset
inherited: false
appliesTo: all elements
computed: list, each item one of the keywords
animationType: by computed value
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-borders-4/#propdef-box-shadow-position
