syntax: none | <image>
initial: none
inherited: false
appliesTo: All elements, except internal table elements when border-collapse is collapse
computed: the keyword none or the computed <image>
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image-source
mdn: Web/CSS/Reference/Properties/border-image-source
