syntax: single | multiple
initial: single
inherited: false
appliesTo: box elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions, WebKit Extensions]
mdn: Web/CSS/Reference/Properties/box-lines
