syntax: content | <'width'>
initial: auto
inherited: false
appliesTo: flex items
percentages: relative to the flex container’s inner main size
computed: specified keyword or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-basis
mdn: Web/CSS/Reference/Properties/flex-basis
