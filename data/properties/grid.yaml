syntax: <'grid-template'> | <'grid-template-rows'> / [ auto-flow && dense? ] <'grid-auto-columns'>? | [ auto-flow && dense? ] <'grid-auto-rows'>? / <'grid-template-columns'>
canonicalOrder: per grammar
longhands:
  - grid-template-rows
  - grid-template-columns
  - grid-template-areas
  - grid-auto-rows
  - grid-auto-columns
  - grid-auto-flow
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid
mdn: Web/CSS/Reference/Properties/grid
