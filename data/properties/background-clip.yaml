syntax: <bg-clip>#
initial: border-box
inherited: false
appliesTo: all elements
computed: as specified
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-clip
mdn: Web/CSS/Reference/Properties/background-clip
