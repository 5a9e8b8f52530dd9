syntax: <length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?
canonicalOrder: per grammar
longhands: [border-top-right-radius, border-bottom-right-radius]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-right-radius
