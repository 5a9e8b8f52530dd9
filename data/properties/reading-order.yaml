syntax: <integer>
initial: 0
inherited: false
appliesTo: Direct block-level, grid item, or flex item children of a reading flow container.
computed: specified integer
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Display]
spec: https://drafts.csswg.org/css-display-4/#propdef-reading-order
mdn: Web/CSS/Reference/Properties/reading-order
