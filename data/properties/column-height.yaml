syntax: auto | <length [0,∞]>
initial: auto
inherited: false
appliesTo: block containers except table wrapper boxes
computed: the keyword auto or an absolute length
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing, CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-column-height
mdn: Web/CSS/Reference/Properties/column-height
