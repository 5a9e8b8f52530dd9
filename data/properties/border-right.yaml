syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-right-width, border-right-style, border-right-color]
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-right
mdn: Web/CSS/Reference/Properties/border-right
