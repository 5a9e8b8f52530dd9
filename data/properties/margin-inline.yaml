syntax: <'margin-top'>{1,2}
canonicalOrder: per grammar
longhands: [margin-inline-start, margin-inline-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-margin-inline
mdn: Web/CSS/Reference/Properties/margin-inline
