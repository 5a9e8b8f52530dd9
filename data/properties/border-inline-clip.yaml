syntax: <'border-top-clip'>
canonicalOrder: per grammar
longhands: [border-inline-start-clip, border-inline-end-clip]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-clip
