syntax: <'text-emphasis-style'> || <'text-emphasis-color'>
canonicalOrder: per grammar
longhands: [text-emphasis-style, text-emphasis-color]
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-emphasis
mdn: Web/CSS/Reference/Properties/text-emphasis
