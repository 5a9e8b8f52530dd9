syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-block-start-radius, corner-block-start-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-block-start
