syntax: <corner-shape-value>
initial: round
inherited: false
appliesTo: all elements where border-radius can apply
computed: the corresponding superellipse() value
animationType: see superellipse interpolation
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-top-left-shape
mdn: Web/CSS/Reference/Properties/corner-top-left-shape
