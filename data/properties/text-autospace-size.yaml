syntax: <number [0,∞]>
initial: 0.125
inherited: true
appliesTo: text elements
computed: the specified {{cssxref("number")}}
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
mdn: Web/CSS/Reference/Properties/text-autospace-size
