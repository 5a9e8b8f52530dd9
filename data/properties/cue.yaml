syntax: <'cue-before'> <'cue-after'>?
canonicalOrder: per grammar
longhands: [cue-before, cue-after]
spec: https://drafts.csswg.org/css-speech-1/#propdef-cue
