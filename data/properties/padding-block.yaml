syntax: <'padding-top'>{1,2}
canonicalOrder: per grammar
longhands: [padding-block-start, padding-block-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-padding-block
mdn: Web/CSS/Reference/Properties/padding-block
