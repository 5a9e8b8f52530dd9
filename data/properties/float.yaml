syntax: block-start | block-end | inline-start | inline-end | snap-block | <snap-block()> | snap-inline | <snap-inline()> | left | right | top | bottom | none | footnote
initial: none
inherited: false
appliesTo: all elements.
computed: as specified
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Positioned Layout]
spec: https://drafts.csswg.org/css-page-floats-3/#propdef-float
extendedBy: [https://drafts.csswg.org/css-gcpm-3/]
mdn: Web/CSS/Reference/Properties/float
