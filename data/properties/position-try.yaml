syntax: <'position-try-order'>? <'position-try-fallbacks'>
canonicalOrder: per grammar
longhands: [position-try-order, position-try-fallbacks]
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-try
mdn: Web/CSS/Reference/Properties/position-try
