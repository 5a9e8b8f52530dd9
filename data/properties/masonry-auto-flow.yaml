syntax: "[ pack | next ] || [ definite-first | ordered ]"
initial: pack
inherited: false
appliesTo: Grid containers with masonry layout
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [CSS Grid Layout]
mdn: Web/CSS/Reference/Properties/grid-auto-flow
compat: [css.properties.grid-auto-flow]
