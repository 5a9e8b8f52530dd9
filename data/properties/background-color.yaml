syntax: <color>
initial: transparent
inherited: false
appliesTo: all elements
computed: computed color
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-color
mdn: Web/CSS/Reference/Properties/background-color
