syntax: <'padding-top'>{1,2}
canonicalOrder: per grammar
longhands: [padding-inline-start, padding-inline-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-padding-inline
mdn: Web/CSS/Reference/Properties/padding-inline
