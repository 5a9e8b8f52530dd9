syntax: <'corner-top-left-shape'>{1,2}
canonicalOrder: per grammar
longhands: [corner-top-left-shape, corner-bottom-left-shape]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-left-shape
mdn: Web/CSS/Reference/Properties/corner-left-shape
