syntax: <spacing-trim> | auto
initial: normal
inherited: true
appliesTo: text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-spacing-trim
mdn: Web/CSS/Reference/Properties/text-spacing-trim
