syntax: <length>{1,2}
canonicalOrder: per grammar
longhands: [scroll-margin-block-start, scroll-margin-block-end]
groups: [CSS Scroll Snap]
spec: https://drafts.csswg.org/css-scroll-snap-1/#propdef-scroll-margin-block
mdn: Web/CSS/Reference/Properties/scroll-margin-block
