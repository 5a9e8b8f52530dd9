syntax: <color>+ | none
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions]
