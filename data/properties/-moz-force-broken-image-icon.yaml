syntax: 0 | 1
initial: 0
inherited: false
appliesTo: images
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions]
mdn: Web/CSS/Reference/Properties/-moz-force-broken-image-icon
