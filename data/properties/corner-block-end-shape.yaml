syntax: <'corner-top-left-shape'>{1,2}
canonicalOrder: per grammar
longhands: [corner-end-start-shape, corner-end-end-shape]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-block-end-shape
mdn: Web/CSS/Reference/Properties/corner-block-end-shape
