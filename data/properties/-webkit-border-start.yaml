syntax: <'border-top'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands:
  - border-inline-start-width
  - border-inline-start-style
  - border-inline-start-color
status: [non-standard]
groups: [WebKit Extensions]
