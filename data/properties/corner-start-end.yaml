syntax: <'corner-top-left-shape'> || <'border-top-left-radius'>
canonicalOrder: per grammar
longhands: [border-start-end-radius, corner-start-end-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-start-end
