syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-bottom-radius, corner-bottom-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-bottom
