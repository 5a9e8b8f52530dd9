syntax: <'border-top-color'>
initial: currentcolor
inherited: false
appliesTo: all elements
computed: computed color
animationType: a color
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
