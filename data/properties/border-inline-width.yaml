syntax: <'border-top-width'>{1,2}
canonicalOrder: per grammar
longhands: [border-inline-start-width, border-inline-end-width]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-width
mdn: Web/CSS/Reference/Properties/border-inline-width
