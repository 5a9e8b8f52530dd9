syntax: <'block-step-size'> || <'block-step-insert'> || <'block-step-align'> || <'block-step-round'>
canonicalOrder: per grammar
longhands: [block-step-size, block-step-insert, block-step-align, block-step-round]
spec: https://drafts.csswg.org/css-rhythm-1/#propdef-block-step
