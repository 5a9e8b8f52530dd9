syntax: wrap | nowrap
initial: wrap
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-wrap-mode
mdn: Web/CSS/Reference/Properties/text-wrap-mode
