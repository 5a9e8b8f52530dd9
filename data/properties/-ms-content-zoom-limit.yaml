syntax: <'-ms-content-zoom-limit-min'> <'-ms-content-zoom-limit-max'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands: [-ms-content-zoom-limit-max, -ms-content-zoom-limit-min]
status: [non-standard]
groups: [Microsoft Extensions]
