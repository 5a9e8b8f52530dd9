syntax: <length>
initial: 0
inherited: false
appliesTo: exclusion elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Microsoft Extensions]
