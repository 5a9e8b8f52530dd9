syntax: auto | none | all
initial: auto
inherited: true
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-skip-ink
mdn: Web/CSS/Reference/Properties/text-decoration-skip-ink
