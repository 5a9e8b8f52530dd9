syntax: auto | content-width | content-height | content-block-size | content-inline-size
initial: auto
inherited: false
appliesTo: replaced elements (but see below for details)
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-frame-sizing
mdn: Web/CSS/Reference/Properties/frame-sizing
