syntax: <'border-block-start'>
canonicalOrder: per grammar
longhands: [border-block-start, border-block-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block
mdn: Web/CSS/Reference/Properties/border-block
