syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-bottom-width, border-bottom-style, border-bottom-color]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-bottom
mdn: Web/CSS/Reference/Properties/border-bottom
