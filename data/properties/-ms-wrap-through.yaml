syntax: wrap | none
initial: wrap
inherited: false
appliesTo: block-level elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Microsoft Extensions]
