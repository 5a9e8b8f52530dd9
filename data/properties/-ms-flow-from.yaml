syntax: "[ none | <custom-ident> ]#"
initial: none
inherited: false
appliesTo: non-replaced elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Microsoft Extensions]
