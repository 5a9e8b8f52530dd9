syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-top-radius, corner-top-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-top
