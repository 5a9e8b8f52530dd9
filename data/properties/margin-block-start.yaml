syntax: <'margin-top'>
initial: 0
inherited: false
appliesTo: Same as margin-top
percentages: As for the corresponding physical property
computed: Same as corresponding margin-* properties
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-margin-block-start
mdn: Web/CSS/Reference/Properties/margin-block-start
