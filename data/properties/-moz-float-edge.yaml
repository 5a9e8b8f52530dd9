syntax: border-box | content-box | margin-box | padding-box
initial: content-box
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions]
mdn: Web/CSS/Reference/Properties/-moz-float-edge
