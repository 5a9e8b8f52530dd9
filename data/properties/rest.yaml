syntax: <'rest-before'> <'rest-after'>?
canonicalOrder: per grammar
longhands: [rest-before, rest-after]
spec: https://drafts.csswg.org/css-speech-1/#propdef-rest
