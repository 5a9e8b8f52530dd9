syntax: auto | <integer> | inherit
initial: auto
inherited: false
appliesTo: positioned elements
computed: as specified
animationType: by computed value type
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Positioned Layout]
spec: https://drafts.csswg.org/css2/#propdef-z-index
mdn: Web/CSS/Reference/Properties/z-index
