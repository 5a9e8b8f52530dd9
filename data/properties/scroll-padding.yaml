syntax: "[ auto | <length-percentage [0,∞]> ]{1,4}"
canonicalOrder: per grammar
longhands:
  - scroll-padding-top
  - scroll-padding-right
  - scroll-padding-bottom
  - scroll-padding-left
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-padding
mdn: Web/CSS/Reference/Properties/scroll-padding
