syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands:
  - border-block-start-width
  - border-block-start-style
  - border-block-start-color
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-start
mdn: Web/CSS/Reference/Properties/border-block-start
