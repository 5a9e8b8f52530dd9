syntax: none | <integer [1,∞]>
initial: none
canonicalOrder: per grammar
media: visual
longhands: [max-lines, block-ellipsis, continue]
groups: [WebKit Extensions, CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-4/#propdef--webkit-line-clamp
mdn: Web/CSS/Reference/Properties/-webkit-line-clamp
compat: [css.properties.line-clamp]
