syntax: "[ auto | <length-percentage [0,∞]> ]{1,2}"
canonicalOrder: per grammar
longhands: [scroll-padding-inline-start, scroll-padding-inline-end]
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-padding-inline
mdn: Web/CSS/Reference/Properties/scroll-padding-inline
