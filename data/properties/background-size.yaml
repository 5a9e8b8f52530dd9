syntax: <bg-size>#
initial: auto
inherited: false
appliesTo: all elements
percentages: see text
computed: list, each item a pair of sizes (one per axis) each represented as either a keyword or a computed <length-percentage> value
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background-size
mdn: Web/CSS/Reference/Properties/background-size
