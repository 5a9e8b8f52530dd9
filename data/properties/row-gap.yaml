syntax: normal | <length-percentage [0,∞]> | <line-width>
initial: normal
inherited: false
appliesTo: multi-column containers, flex containers, grid containers, and grid lanes containers
percentages: see § 2.3 Percentages In gap Properties
computed: specified keyword, else a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-gap
mdn: Web/CSS/Reference/Properties/row-gap
