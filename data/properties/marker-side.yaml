syntax: match-self | match-parent
initial: match-self
inherited: true
appliesTo: list items
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-lists-3/#propdef-marker-side
