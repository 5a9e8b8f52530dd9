syntax: <length-percentage [0,∞]>
initial: 0
inherited: false
appliesTo: floats and initial letter boxes
percentages: refer to the inline size of the containing block
computed: computed <length-percentage> value
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Shapes]
spec: https://drafts.csswg.org/css-shapes-1/#propdef-shape-margin
mdn: Web/CSS/Reference/Properties/shape-margin
