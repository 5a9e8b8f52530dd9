syntax: <attachment>#
initial: scroll
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: order of appearance in the formal grammar of the values
media: visual
status: [non-standard]
groups: [WebKit Extensions]
