syntax: <'border-top-color'>{1,2}
canonicalOrder: per grammar
longhands: [border-inline-start-color, border-inline-end-color]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-color
mdn: Web/CSS/Reference/Properties/border-inline-color
