syntax: <'top'>{1,2}
canonicalOrder: per grammar
longhands: [inset-block-start, inset-block-end]
groups: [CSS Logical Properties and Values, CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-inset-block
mdn: Web/CSS/Reference/Properties/inset-block
