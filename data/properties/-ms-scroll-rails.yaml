syntax: none | railed
initial: railed
inherited: false
appliesTo: non-replaced block-level elements and non-replaced inline-block elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: interactive
status: [non-standard]
groups: [Microsoft Extensions]
