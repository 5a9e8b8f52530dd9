syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-inline-end-radius, corner-inline-end-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-inline-end
