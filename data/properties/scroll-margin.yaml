syntax: <length>{1,4}
canonicalOrder: per grammar
longhands:
  - scroll-margin-top
  - scroll-margin-right
  - scroll-margin-bottom
  - scroll-margin-left
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-margin
mdn: Web/CSS/Reference/Properties/scroll-margin
