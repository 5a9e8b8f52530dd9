syntax: <length>{1,2}
canonicalOrder: per grammar
longhands: [scroll-margin-inline-start, scroll-margin-inline-end]
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-margin-inline
mdn: Web/CSS/Reference/Properties/scroll-margin-inline
