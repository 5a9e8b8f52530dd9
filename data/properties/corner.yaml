syntax: <'corner-shape'> || <'border-radius'>
canonicalOrder: per grammar
longhands: [corner-shape, border-radius]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner
