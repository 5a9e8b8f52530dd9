syntax: <'corner-top-left-shape'>{1,2}
canonicalOrder: per grammar
longhands: [corner-top-right-shape, corner-bottom-right-shape]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-corner-right-shape
mdn: Web/CSS/Reference/Properties/corner-right-shape
