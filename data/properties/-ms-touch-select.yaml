syntax: grippers | none
initial: grippers
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: interactive
status: [non-standard]
groups: [Microsoft Extensions]
