syntax: none | [ <'grid-template-rows'> / <'grid-template-columns'> ] | [ <line-names>? <string> <track-size>? <line-names>? ]+ [ / <explicit-track-list> ]?
canonicalOrder: per grammar
longhands: [grid-template-rows, grid-template-columns, grid-template-areas]
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-template
mdn: Web/CSS/Reference/Properties/grid-template
