syntax: none | move
initial: none
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-window-drag
mdn: Web/CSS/Reference/Properties/window-drag
