syntax: normal | source-order | flex-visual | flex-flow | grid-rows | grid-columns | grid-order
initial: normal
inherited: false
appliesTo: block, flex and grid containers
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Display]
spec: https://drafts.csswg.org/css-display-4/#propdef-reading-flow
mdn: Web/CSS/Reference/Properties/reading-flow
