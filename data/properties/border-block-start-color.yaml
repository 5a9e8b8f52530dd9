syntax: <color> | <image-1D>
initial: currentcolor
inherited: false
appliesTo: all elements except ruby base containers and ruby annotation containers
computed: the computed color and/or a one-dimensional image function
animationType: see prose
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-start-color
mdn: Web/CSS/Reference/Properties/border-block-start-color
