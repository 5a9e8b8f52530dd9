syntax: match-parent | create
initial: match-parent
inherited: false
appliesTo: block, flex and grid containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-line-grid-1/#propdef-line-grid
