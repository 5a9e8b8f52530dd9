syntax: <'outline-width'> || <'outline-style'> || <'outline-color'>
canonicalOrder: per grammar
longhands: [outline-width, outline-style, outline-color]
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-outline
mdn: Web/CSS/Reference/Properties/outline
