syntax: <'border-block-start'>
canonicalOrder: per grammar
longhands: [border-inline-start, border-inline-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline
mdn: Web/CSS/Reference/Properties/border-inline
