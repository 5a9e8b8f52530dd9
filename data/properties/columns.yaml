syntax: "[ <'column-width'> || <'column-count'> ] [ / <'column-height'> ]?"
canonicalOrder: per grammar
longhands: [column-width, column-count, column-height]
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-columns
mdn: Web/CSS/Reference/Properties/columns
