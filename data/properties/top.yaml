syntax: auto | <length-percentage> | <anchor()> | <anchor-size()>
initial: auto
inherited: false
appliesTo: positioned elements
percentages: refer to size of containing block; see prose
computed: the keyword auto or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning, CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-top
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/]
mdn: Web/CSS/Reference/Properties/top
