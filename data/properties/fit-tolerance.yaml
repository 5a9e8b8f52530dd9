syntax: normal | <length-percentage [0,∞]> | infinite
initial: normal
inherited: false
appliesTo: grid lanes containers
percentages: relative to the grid-axis content box size of the grid lanes container
computed: a computed <length-percentage> value
animationType: as length
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-grid-3/#propdef-fit-tolerance
