syntax: auto | <outline-line-style>
initial: none
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: by computed value
canonicalOrder: per grammar
media: visual, interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-outline-style
mdn: Web/CSS/Reference/Properties/outline-style
