syntax: <bg-position>#
initial: 0% 0%
inherited: false
appliesTo: all elements
percentages: refer to size of background positioning area minus size of background image; see text
computed: a list, each item a pair of offsets (horizontal and vertical) from the top left origin, each offset given as a computed <length-percentage> value
animationType: repeatable list
canonicalOrder: per grammar
media: visual
longhands: [background-position-x, background-position-y]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-position
mdn: Web/CSS/Reference/Properties/background-position
