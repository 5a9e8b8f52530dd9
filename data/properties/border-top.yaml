syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-top-width, border-top-style, border-top-color]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-top
mdn: Web/CSS/Reference/Properties/border-top
