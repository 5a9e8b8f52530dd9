syntax: <spread-shadow>#
initial: none
inherited: false
appliesTo: all elements
canonicalOrder: per grammar
media: visual
longhands:
  - box-shadow-color
  - box-shadow-offset
  - box-shadow-blur
  - box-shadow-spread
  - box-shadow-position
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-box-shadow
mdn: Web/CSS/Reference/Properties/box-shadow
