syntax: <'caret-color'> || <'caret-animation'> || <'caret-shape'>
canonicalOrder: per grammar
longhands: [caret-color, caret-animation, caret-shape]
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-caret
