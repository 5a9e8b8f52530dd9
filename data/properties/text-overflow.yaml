syntax: "[ clip | ellipsis | <string> | fade | <fade()> ]{1,2}"
initial: clip
inherited: false
appliesTo: block containers
percentages: refer to the width of the line box
computed: as specified, with lengths made absolute
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-4/#propdef-text-overflow
mdn: Web/CSS/Reference/Properties/text-overflow
