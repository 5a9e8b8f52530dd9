syntax: <'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-y'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands: [-ms-scroll-snap-type, -ms-scroll-snap-points-y]
status: [non-standard]
groups: [Microsoft Extensions]
