syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-left-radius, corner-left-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-left
