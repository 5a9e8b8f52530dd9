syntax: <length-percentage [0,∞]>
initial: 0
inherited: false
appliesTo: "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers"
percentages: refer to logical width of containing block
computed: a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Box Model]
spec: https://drafts.csswg.org/css-box-4/#propdef-padding-top
mdn: Web/CSS/Reference/Properties/padding-top
