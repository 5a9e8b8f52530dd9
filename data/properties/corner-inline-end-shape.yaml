syntax: <'corner-top-left-shape'>{1,2}
canonicalOrder: per grammar
longhands: [corner-start-end-shape, corner-end-end-shape]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-inline-end-shape
mdn: Web/CSS/Reference/Properties/corner-inline-end-shape
