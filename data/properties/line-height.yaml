syntax: normal | <number [0,∞]> | <length-percentage [0,∞]>
initial: normal
inherited: true
appliesTo: non-replaced inline boxes and SVG text content elements
percentages: computed relative to 1em
computed: the specified keyword, a number, or a computed <length> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-line-height
mdn: Web/CSS/Reference/Properties/line-height
