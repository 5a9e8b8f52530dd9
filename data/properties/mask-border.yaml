syntax: <'mask-border-source'> || <'mask-border-slice'> [ / <'mask-border-width'>? [ / <'mask-border-outset'> ]? ]? || <'mask-border-repeat'> || <'mask-border-mode'>
canonicalOrder: per grammar
stackingContext: true
longhands:
  - mask-border-source
  - mask-border-slice
  - mask-border-width
  - mask-border-outset
  - mask-border-repeat
  - mask-border-mode
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask-border
mdn: Web/CSS/Reference/Properties/mask-border
