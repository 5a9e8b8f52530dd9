syntax: <repeat-style>#
initial: repeat
inherited: false
appliesTo: all elements
computed: list, each item a pair of keywords, one per dimension
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-repeat
mdn: Web/CSS/Reference/Properties/background-repeat
