syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-right-radius, corner-right-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-right
