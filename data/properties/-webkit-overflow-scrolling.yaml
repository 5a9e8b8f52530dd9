syntax: auto | touch
initial: auto
inherited: true
appliesTo: scrolling boxes
computed: as specified
animationType: discrete
canonicalOrder: order of appearance in the formal grammar of the values
media: visual
status: [non-standard]
groups: [WebKit Extensions]
