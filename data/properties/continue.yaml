syntax: normal | discard | collapse | -webkit-legacy | overflow | paginate | fragments
initial: normal
inherited: false
appliesTo: block containers and multicol containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-overflow-4/#propdef-continue
extendedBy: [https://drafts.csswg.org/css-overflow-5/]
