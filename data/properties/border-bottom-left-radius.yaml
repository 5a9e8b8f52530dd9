syntax: <border-radius>
initial: 0
inherited: false
appliesTo: all elements (but see prose)
percentages: Refer to corresponding dimension of the border box.
computed: pair of computed <length-percentage> values
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-bottom-left-radius
mdn: Web/CSS/Reference/Properties/border-bottom-left-radius
