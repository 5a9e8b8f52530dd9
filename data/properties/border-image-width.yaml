syntax: "[ <length-percentage [0,∞]> | <number [0,∞]> | auto ]{1,4}"
initial: 1
inherited: false
appliesTo: All elements, except internal table elements when border-collapse is collapse
percentages: Relative to width/height of the border image area
computed: four values, each either a number, the keyword auto, or a computed <length-percentage> value
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image-width
mdn: Web/CSS/Reference/Properties/border-image-width
