syntax: none | [ first || [ force-end | allow-end ] || last ]
initial: none
inherited: true
appliesTo: text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-hanging-punctuation
mdn: Web/CSS/Reference/Properties/hanging-punctuation
