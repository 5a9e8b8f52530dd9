syntax: "[ <length-percentage> | left | center | right ]#"
initial: 0%
inherited: false
appliesTo: all elements
percentages: refer to the size of the box itself
computed: for {{cssxref("length")}} the absolute value, otherwise a percentage
animationType: discrete
canonicalOrder: order of appearance in the formal grammar of the values
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-mask-position-x
