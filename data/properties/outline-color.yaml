syntax: auto | <'border-top-color'>
initial: auto
inherited: false
appliesTo: all elements
computed: see below
animationType: by computed value
canonicalOrder: per grammar
media: visual, interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-outline-color
mdn: Web/CSS/Reference/Properties/outline-color
