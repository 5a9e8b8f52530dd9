syntax: auto | smooth | high-quality | pixelated | crisp-edges
initial: auto
inherited: true
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-3/#propdef-image-rendering
mdn: Web/CSS/Reference/Properties/image-rendering
