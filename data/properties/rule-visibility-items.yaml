syntax: <'column-rule-visibility-items'>
canonicalOrder: per grammar
longhands: [column-rule-visibility-items]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-visibility-items
mdn: Web/CSS/Reference/Properties/rule-visibility-items
