syntax: none | <box-size> | <anchor-size()>
initial: none
inherited: false
appliesTo: all elements that accept width or height
percentages: relative to width/height of containing block
computed: as specified, with <length-percentage> values computed
animationType: by computed value, recursing into fit-content()
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-3/#propdef-max-width
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/]
mdn: Web/CSS/Reference/Properties/max-width
