syntax: <color> | <image-1D>
initial: currentcolor
inherited: false
appliesTo: all elements except ruby base containers and ruby annotation containers
computed: the computed color and/or a one-dimensional image function
animationType: see prose
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-bottom-color
mdn: Web/CSS/Reference/Properties/border-bottom-color
