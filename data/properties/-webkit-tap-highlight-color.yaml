syntax: <color>
initial: black
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-tap-highlight-color
