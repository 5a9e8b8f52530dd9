syntax: auto | normal | active | inactive | disabled
initial: auto
inherited: false
appliesTo: text fields
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: interactive
status: [deprecated]
groups: [CSS Basic User Interface]
