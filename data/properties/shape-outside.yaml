syntax: none | [ <basic-shape> || <shape-box> ] | <image>
initial: none
inherited: false
appliesTo: floats and initial letter boxes
computed: as defined for <basic-shape> (with <shape-box> following, if supplied); else the computed <image>; else the keyword as specified
animationType: as defined for <basic-shape>, otherwise discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Shapes]
spec: https://drafts.csswg.org/css-shapes-1/#propdef-shape-outside
mdn: Web/CSS/Reference/Properties/shape-outside
