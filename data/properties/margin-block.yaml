syntax: <'margin-top'>{1,2}
canonicalOrder: per grammar
longhands: [margin-block-start, margin-block-end]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-logical-1/#propdef-margin-block
mdn: Web/CSS/Reference/Properties/margin-block
