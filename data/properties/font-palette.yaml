syntax: normal | light | dark | <palette-identifier> | <palette-mix()>
initial: normal
inherited: true
appliesTo: all elements and text
computed: specified keyword, identifier or <palette-mix()> function. <palette-mix()> must be simplified to a single keyword or identifier if resulting palette is equivalent.
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-palette
mdn: Web/CSS/Reference/Properties/font-palette
