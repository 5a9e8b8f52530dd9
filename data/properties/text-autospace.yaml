syntax: normal | <autospace> | auto
initial: normal
inherited: true
appliesTo: text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-autospace
mdn: Web/CSS/Reference/Properties/text-autospace
