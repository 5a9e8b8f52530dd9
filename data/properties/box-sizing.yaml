syntax: content-box | border-box
initial: content-box
inherited: false
appliesTo: all elements that accept width or height
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-3/#propdef-box-sizing
mdn: Web/CSS/Reference/Properties/box-sizing
