syntax: <'min-width'> <'min-height'>?
canonicalOrder: per grammar
longhands: [min-width, min-height]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-min-size
