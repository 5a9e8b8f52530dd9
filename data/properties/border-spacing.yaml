syntax: <length [0,∞]>{1,2}
initial: 0px 0px
inherited: true
appliesTo: table grid boxes when border-collapse is separate
computed: two absolute lengths
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Table]
spec: https://drafts.csswg.org/css-tables-3/#propdef-border-spacing
mdn: Web/CSS/Reference/Properties/border-spacing
