syntax: <'border-top-width'>
initial: medium
inherited: false
appliesTo: all elements
computed: the absolute {{cssxref("length")}}, snapped as a line width
animationType: by computed value type
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
