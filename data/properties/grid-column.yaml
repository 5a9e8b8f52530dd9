syntax: <grid-line> [ / <grid-line> ]?
canonicalOrder: per grammar
longhands: [grid-column-start, grid-column-end]
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-column
mdn: Web/CSS/Reference/Properties/grid-column
