syntax: auto | both | start | end | maximum | clear
initial: auto
inherited: false
appliesTo: block-level elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Microsoft Extensions]
