syntax: "[ <length [0,∞]> | <number [0,∞]> ]{1,4}"
initial: 0
inherited: false
appliesTo: All elements, except internal table elements when border-collapse is collapse
computed: four values, each a number or absolute length
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image-outset
mdn: Web/CSS/Reference/Properties/border-image-outset
