syntax: <'width'> <'height'>?
canonicalOrder: per grammar
longhands: [width, height]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-size
