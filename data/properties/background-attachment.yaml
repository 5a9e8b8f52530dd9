syntax: <attachment>#
initial: scroll
inherited: false
appliesTo: all elements
computed: list, each item the keyword as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-attachment
mdn: Web/CSS/Reference/Properties/background-attachment
