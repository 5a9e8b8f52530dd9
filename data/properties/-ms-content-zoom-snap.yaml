syntax: <'-ms-content-zoom-snap-type'> || <'-ms-content-zoom-snap-points'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands: [-ms-content-zoom-snap-type, -ms-content-zoom-snap-points]
status: [non-standard]
groups: [Microsoft Extensions]
