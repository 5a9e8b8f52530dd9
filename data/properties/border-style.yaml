syntax: <'border-top-style'>{1,4}
canonicalOrder: per grammar
longhands:
  - border-top-style
  - border-right-style
  - border-bottom-style
  - border-left-style
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-style
mdn: Web/CSS/Reference/Properties/border-style
