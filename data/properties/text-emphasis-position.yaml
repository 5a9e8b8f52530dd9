syntax: "[ over | under ] && [ right | left ]?"
initial: over right
inherited: true
appliesTo: text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-emphasis-position
mdn: Web/CSS/Reference/Properties/text-emphasis-position
