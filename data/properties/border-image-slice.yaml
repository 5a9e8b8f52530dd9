syntax: "[<number [0,∞]> | <percentage [0,∞]>]{1,4} && fill?"
initial: 100%
inherited: false
appliesTo: All elements, except internal table elements when border-collapse is collapse
percentages: refer to size of the border image
computed: four values, each either a number or percentage; plus a fill keyword if specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image-slice
mdn: Web/CSS/Reference/Properties/border-image-slice
