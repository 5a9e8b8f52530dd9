syntax: <integer [1,∞]>
initial: 2
inherited: true
appliesTo: block containers that establish an inline formatting context
computed: specified integer
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Fragmentation]
spec: https://drafts.csswg.org/css-break-4/#propdef-orphans
mdn: Web/CSS/Reference/Properties/orphans
