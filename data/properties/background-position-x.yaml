syntax: "[ center | [ [ left | right | x-start | x-end ]? <length-percentage>? ]! ]#"
initial: 0%
inherited: false
appliesTo: all elements
percentages: refer to width of background positioning area minus width of background image
computed: "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword"
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-position-x
mdn: Web/CSS/Reference/Properties/background-position-x
