syntax: <gap-rule-list> | <gap-auto-rule-list>
canonicalOrder: per grammar
longhands: [column-rule-width, column-rule-style, column-rule-color]
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-column-rule
mdn: Web/CSS/Reference/Properties/column-rule
