syntax: from-image | none | [ <angle> || flip ]
initial: from-image
inherited: true
appliesTo: all elements
computed: the specified keyword, or an <angle>, rounded and normalized (see text), plus optionally a flip keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-3/#propdef-image-orientation
mdn: Web/CSS/Reference/Properties/image-orientation
