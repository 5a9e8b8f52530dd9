syntax: <line-width> || <line-style> || <color>
canonicalOrder: per grammar
longhands: [border-block-end-width, border-block-end-style, border-block-end-color]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-end
mdn: Web/CSS/Reference/Properties/border-block-end
