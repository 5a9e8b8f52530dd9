syntax: <'padding-top'>
initial: 0
inherited: false
appliesTo: Same as padding-top
percentages: As for the corresponding physical property
computed: Same as corresponding padding-* properties
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-padding-inline-start
mdn: Web/CSS/Reference/Properties/padding-inline-start
