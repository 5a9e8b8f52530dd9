syntax: default | menu | tooltip | sheet | none
initial: default
inherited: false
appliesTo: all elements that create native windows, e.g. <window>, <panel>
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions]
