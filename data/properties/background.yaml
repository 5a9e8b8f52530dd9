syntax: <bg-layer>#? , <final-bg-layer>
canonicalOrder: per grammar
longhands:
  - background-image
  - background-position
  - background-size
  - background-repeat
  - background-attachment
  - background-origin
  - background-clip
  - background-color
resets: [background-blend-mode]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-backgrounds-4/#propdef-background
mdn: Web/CSS/Reference/Properties/background
