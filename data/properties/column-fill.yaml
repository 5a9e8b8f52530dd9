syntax: auto | balance | balance-all
initial: balance
inherited: false
appliesTo: multicol containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-column-fill
mdn: Web/CSS/Reference/Properties/column-fill
