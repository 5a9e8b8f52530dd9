syntax: <'corner-top-left-shape'> || <'border-top-left-radius'>
canonicalOrder: per grammar
longhands: [border-end-end-radius, corner-end-end-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-end-end
