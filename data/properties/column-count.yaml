syntax: auto | <integer [1,∞]>
initial: auto
inherited: false
appliesTo: block containers except table wrapper boxes
computed: specified value
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-column-count
mdn: Web/CSS/Reference/Properties/column-count
