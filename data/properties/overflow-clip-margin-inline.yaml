syntax: <visual-box> || <length>
canonicalOrder: per grammar
longhands: [overflow-clip-margin-inline-start, overflow-clip-margin-inline-end]
spec: https://drafts.csswg.org/css-overflow-4/#propdef-overflow-clip-margin-inline
