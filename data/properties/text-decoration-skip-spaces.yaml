syntax: none | all | [ start || end ]
initial: start end
inherited: true
appliesTo: all elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-skip-spaces
mdn: Web/CSS/Reference/Properties/text-decoration-skip-spaces
