syntax: <grid-line> [ / <grid-line> ]{0,3}
canonicalOrder: per grammar
longhands: [grid-row-start, grid-column-start, grid-row-end, grid-column-end]
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-area
mdn: Web/CSS/Reference/Properties/grid-area
