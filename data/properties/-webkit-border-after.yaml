syntax: <'border-top'>
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
longhands: [border-block-end-width, border-block-end-style, border-block-end-color]
status: [non-standard]
groups: [WebKit Extensions]
