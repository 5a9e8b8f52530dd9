syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-width, border-style, border-color]
resets: [border-image]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border
mdn: Web/CSS/Reference/Properties/border
