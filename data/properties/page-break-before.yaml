syntax: auto | always | avoid | left | right | inherit
initial: auto
inherited: false
appliesTo: block-level elements (but see text)
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual, paged
groups: [CSS Paged Media]
spec: https://drafts.csswg.org/css2/#propdef-page-break-before
mdn: Web/CSS/Reference/Properties/page-break-before
