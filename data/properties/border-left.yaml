syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-left-width, border-left-style, border-left-color]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-left
mdn: Web/CSS/Reference/Properties/border-left
