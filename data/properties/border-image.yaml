syntax: <'border-image-source'> || <'border-image-slice'> [ / <'border-image-width'> | / <'border-image-width'>? / <'border-image-outset'> ]? || <'border-image-repeat'>
canonicalOrder: per grammar
longhands:
  - border-image-source
  - border-image-slice
  - border-image-width
  - border-image-outset
  - border-image-repeat
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-image
mdn: Web/CSS/Reference/Properties/border-image
