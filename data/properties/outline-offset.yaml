syntax: <length>
initial: 0
inherited: false
appliesTo: all elements
computed: absolute length
animationType: by computed value
canonicalOrder: per grammar
media: visual, interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-outline-offset
mdn: Web/CSS/Reference/Properties/outline-offset
