syntax: <gap-rule-list> | <gap-auto-rule-list>
canonicalOrder: per grammar
longhands: [row-rule-width, row-rule-style, row-rule-color]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-row-rule
mdn: Web/CSS/Reference/Properties/row-rule
