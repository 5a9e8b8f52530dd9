syntax: <border-radius>
initial: 0
inherited: false
appliesTo: all elements (but see prose)
percentages: Refer to corresponding dimension of the border box.
computed: pair of computed <length-percentage> values
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-start-start-radius
mdn: Web/CSS/Reference/Properties/border-start-start-radius
