syntax: <'corner-top-left-shape'>{1,2}
canonicalOrder: per grammar
longhands: [corner-start-start-shape, corner-start-end-shape]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-block-start-shape
mdn: Web/CSS/Reference/Properties/corner-block-start-shape
