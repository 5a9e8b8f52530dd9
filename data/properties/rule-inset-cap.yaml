syntax: <'column-rule-inset-cap'>
canonicalOrder: per grammar
longhands: [column-rule-inset-cap]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-cap
mdn: Web/CSS/Reference/Properties/rule-inset-cap
