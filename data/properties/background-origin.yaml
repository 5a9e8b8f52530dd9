syntax: <visual-box>#
initial: padding-box
inherited: false
appliesTo: all elements
computed: list, each item a keyword as specified
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-origin
mdn: Web/CSS/Reference/Properties/background-origin
