syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-inline-start-radius, corner-inline-start-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-inline-start
