syntax: auto | from-font | <length-percentage> | <line-width>
initial: auto
inherited: false
appliesTo: all elements
computed: as specified, with <length-percentage> values computed
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-thickness
mdn: Web/CSS/Reference/Properties/text-decoration-thickness
