syntax: economy | exact
initial: economy
inherited: true
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-adjust-1/#propdef-print-color-adjust
mdn: Web/CSS/Reference/Properties/print-color-adjust
