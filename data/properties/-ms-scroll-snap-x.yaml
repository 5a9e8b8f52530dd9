syntax: <'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-x'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands: [-ms-scroll-snap-type, -ms-scroll-snap-points-x]
status: [non-standard]
groups: [Microsoft Extensions]
