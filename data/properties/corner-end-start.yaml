syntax: <'corner-top-left-shape'> || <'border-top-left-radius'>
canonicalOrder: per grammar
longhands: [border-end-start-radius, corner-end-start-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-end-start
