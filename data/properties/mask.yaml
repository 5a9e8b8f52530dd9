syntax: <mask-layer>#
canonicalOrder: per grammar
stackingContext: true
longhands:
  - mask-image
  - mask-position
  - mask-size
  - mask-repeat
  - mask-origin
  - mask-clip
  - mask-composite
  - mask-mode
resets: [mask-border]
groups: [CSS Masking]
spec: https://drafts.csswg.org/css-masking-1/#propdef-mask
mdn: Web/CSS/Reference/Properties/mask
