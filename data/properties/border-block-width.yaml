syntax: <'border-top-width'>{1,2}
canonicalOrder: per grammar
longhands: [border-block-start-width, border-block-end-width]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-width
mdn: Web/CSS/Reference/Properties/border-block-width
