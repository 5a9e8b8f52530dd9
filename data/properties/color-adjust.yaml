syntax: <'print-color-adjust'>
canonicalOrder: per grammar
longhands: [print-color-adjust]
spec: https://drafts.csswg.org/css-color-adjust-1/#propdef-color-adjust
