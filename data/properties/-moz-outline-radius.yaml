syntax: <outline-radius>{1,4} [ / <outline-radius>{1,4} ]?
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands:
  - -moz-outline-radius-topleft
  - -moz-outline-radius-topright
  - -moz-outline-radius-bottomright
  - -moz-outline-radius-bottomleft
status: [non-standard]
groups: [Mozilla Extensions]
