syntax: <'border-top-width'>{1,4}
canonicalOrder: per grammar
longhands:
  - border-top-width
  - border-right-width
  - border-bottom-width
  - border-left-width
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-width
mdn: Web/CSS/Reference/Properties/border-width
