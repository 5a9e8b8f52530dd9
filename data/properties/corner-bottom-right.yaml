syntax: <'corner-top-left-shape'> || <'border-top-left-radius'>
canonicalOrder: per grammar
longhands: [border-bottom-right-radius, corner-bottom-right-shape]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-bottom-right
