syntax: <number [0,∞]> | <percentage [0,∞]> | normal
initial: 1
inherited: false
appliesTo: all <length> property values of all elements
percentages: Converted to <number>
computed: as specified, but with <percentage> converted to the equivalent <number>
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Viewport]
spec: https://drafts.csswg.org/css-viewport/#propdef-zoom
mdn: Web/CSS/Reference/Properties/zoom
keep:
  syntax: The draft has no keyword; every engine ships normal.
