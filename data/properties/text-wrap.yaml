syntax: <'text-wrap-mode'> || <'text-wrap-style'>
initial: wrap
canonicalOrder: per grammar
media: visual
longhands: [text-wrap-mode, text-wrap-style]
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-wrap
mdn: Web/CSS/Reference/Properties/text-wrap
