syntax: match-parent | fill-box | stroke-box | content-box | padding-box | border-box
initial: match-parent
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-fill-origin
