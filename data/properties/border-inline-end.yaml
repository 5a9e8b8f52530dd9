syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands:
  - border-inline-end-width
  - border-inline-end-style
  - border-inline-end-color
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-end
mdn: Web/CSS/Reference/Properties/border-inline-end
