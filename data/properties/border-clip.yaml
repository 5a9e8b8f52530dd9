syntax: <'border-top-clip'>
canonicalOrder: per grammar
longhands: [border-top-clip, border-right-clip, border-bottom-clip, border-left-clip]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-clip
