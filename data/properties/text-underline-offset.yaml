syntax: auto | <length-percentage>
initial: auto
inherited: true
appliesTo: all elements
computed: as specified, with <length-percentage> values computed
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-underline-offset
mdn: Web/CSS/Reference/Properties/text-underline-offset
