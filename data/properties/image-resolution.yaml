syntax: "[ from-image || <resolution> ] && snap?"
initial: 1dppx
inherited: true
appliesTo: all elements
computed: specified keyword(s) and/or <resolution> (possibly adjusted for snap, see below)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-4/#propdef-image-resolution
mdn: Web/CSS/Reference/Properties/image-resolution
