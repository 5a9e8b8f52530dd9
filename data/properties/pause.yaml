syntax: <'pause-before'> <'pause-after'>?
canonicalOrder: per grammar
longhands: [pause-before, pause-after]
spec: https://drafts.csswg.org/css-speech-1/#propdef-pause
