syntax: inline-start | inline-end | block-start | block-end | left | right | top | bottom | both-inline | both-block | both | none
initial: none
inherited: false
appliesTo: block-level elements, floats, regions, pages
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Positioned Layout]
spec: https://drafts.csswg.org/css-page-floats-3/#propdef-clear
mdn: Web/CSS/Reference/Properties/clear
