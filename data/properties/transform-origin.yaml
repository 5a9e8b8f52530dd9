syntax: "[ left | center | right | top | bottom | <length-percentage> ] | [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ] <length>? | [ [ center | left | right ] && [ center | top | bottom ] ] <length>?"
initial: 50% 50%
inherited: false
appliesTo: transformable elements
percentages: refer to the size of reference box
computed: see background-position
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Transforms]
spec: https://drafts.csswg.org/css-transforms-1/#propdef-transform-origin
mdn: Web/CSS/Reference/Properties/transform-origin
