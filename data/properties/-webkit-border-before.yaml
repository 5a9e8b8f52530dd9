syntax: <'border-top'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands:
  - border-block-start-width
  - border-block-start-style
  - border-block-start-color
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-border-before
