syntax: <'corner-top-shape'> || <'border-top-radius'>
canonicalOrder: per grammar
longhands: [border-block-end-radius, corner-block-end-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-block-end
