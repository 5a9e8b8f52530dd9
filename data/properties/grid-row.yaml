syntax: <grid-line> [ / <grid-line> ]?
canonicalOrder: per grammar
longhands: [grid-row-start, grid-row-end]
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-row
mdn: Web/CSS/Reference/Properties/grid-row
