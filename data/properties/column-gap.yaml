syntax: normal | <length-percentage [0,∞]> | <line-width>
initial: normal
inherited: false
appliesTo: multi-column containers, flex containers, grid containers, and grid lanes containers
percentages: see § 2.3 Percentages In gap Properties
computed: specified keyword, else a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-gap
mdn: Web/CSS/Reference/Properties/column-gap
