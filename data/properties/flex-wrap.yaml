syntax: nowrap | [ wrap | wrap-reverse ] || balance
initial: nowrap
inherited: false
appliesTo: flex containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-wrap
mdn: Web/CSS/Reference/Properties/flex-wrap
