syntax: solid | double | dotted | dashed | wavy
initial: solid
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-style
mdn: Web/CSS/Reference/Properties/text-decoration-style
