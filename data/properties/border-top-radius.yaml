syntax: <length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?
canonicalOrder: per grammar
longhands: [border-top-left-radius, border-top-right-radius]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-top-radius
