syntax: none | <length-percentage> [ <length-percentage> <length>? ]?
initial: none
inherited: false
appliesTo: transformable elements
percentages: relative to the width of the reference box (for the first value) or the height (for the second value)
computed: the keyword none or a pair of computed <length-percentage> values and an absolute length
animationType: by computed value, but see below for none
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-2/#propdef-translate
mdn: Web/CSS/Reference/Properties/translate
