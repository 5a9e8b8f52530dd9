syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands:
  - border-inline-start-width
  - border-inline-start-style
  - border-inline-start-color
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-start
mdn: Web/CSS/Reference/Properties/border-inline-start
