syntax: <'border-top'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands:
  - border-inline-end-width
  - border-inline-end-style
  - border-inline-end-color
status: [non-standard]
groups: [WebKit Extensions]
