syntax: none | [ <basic-shape> <geometry-box>?]{1,2}
initial: none
inherited: false
appliesTo: all elements
percentages: see prose
computed: list, each item a computed color
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-shape
mdn: Web/CSS/Reference/Properties/border-shape
