syntax: <'corner-top-left-shape'>{1,4}
canonicalOrder: per grammar
longhands:
  - corner-top-left-shape
  - corner-top-right-shape
  - corner-bottom-right-shape
  - corner-bottom-left-shape
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-shape
mdn: Web/CSS/Reference/Properties/corner-shape
