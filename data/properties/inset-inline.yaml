syntax: <'top'>{1,2}
canonicalOrder: per grammar
longhands: [inset-inline-start, inset-inline-end]
groups: [CSS Logical Properties and Values, CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-inset-inline
mdn: Web/CSS/Reference/Properties/inset-inline
