syntax: <line-width>
initial: medium
inherited: false
appliesTo: all elements
computed: absolute length, snapped as a border width
animationType: by computed value
canonicalOrder: per grammar
media: visual, interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-outline-width
mdn: Web/CSS/Reference/Properties/outline-width
