syntax: <'list-style-position'> || <'list-style-image'> || <'list-style-type'>
canonicalOrder: per grammar
longhands: [list-style-type, list-style-position, list-style-image]
groups: [CSS Lists and Counters]
spec: https://drafts.csswg.org/css-lists-3/#propdef-list-style
mdn: Web/CSS/Reference/Properties/list-style
