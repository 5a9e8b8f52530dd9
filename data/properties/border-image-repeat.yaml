syntax: "[ stretch | repeat | round | space ]{1,2}"
initial: stretch
inherited: false
appliesTo: All elements, except internal table elements when border-collapse is collapse
computed: two keywords, one per axis
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image-repeat
mdn: Web/CSS/Reference/Properties/border-image-repeat
