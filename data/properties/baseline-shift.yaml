syntax: <length-percentage> | sub | super | top | center | bottom
initial: 0
inherited: false
appliesTo: inline-level boxes and SVG text content elements
percentages: refer to the used value of line-height
computed: the specified keyword or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: none
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-baseline-shift
mdn: Web/CSS/Reference/Properties/baseline-shift
