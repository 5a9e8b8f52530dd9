syntax: "[ <color> | <image-1D> ]{1,4}"
canonicalOrder: per grammar
longhands:
  - border-top-color
  - border-right-color
  - border-bottom-color
  - border-left-color
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-color
mdn: Web/CSS/Reference/Properties/border-color
