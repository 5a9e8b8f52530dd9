syntax: <visual-box> || <length>
canonicalOrder: per grammar
longhands: [overflow-clip-margin-block-start, overflow-clip-margin-block-end]
spec: https://drafts.csswg.org/css-overflow-4/#propdef-overflow-clip-margin-block
