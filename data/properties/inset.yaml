syntax: <'top'>{1,4}
canonicalOrder: per grammar
longhands: [top, right, bottom, left]
groups: [CSS Logical Properties and Values, CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-inset
mdn: Web/CSS/Reference/Properties/inset
