syntax: "[<cursor-image>,]* <cursor-predefined>"
initial: auto
inherited: true
appliesTo: all elements
computed: as specified, except with any relative URLs converted to absolute
animationType: discrete
canonicalOrder: per grammar
media: visual, interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-cursor
mdn: Web/CSS/Reference/Properties/cursor
