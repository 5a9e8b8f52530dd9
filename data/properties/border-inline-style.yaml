syntax: <'border-top-style'>{1,2}
canonicalOrder: per grammar
longhands: [border-inline-start-style, border-inline-end-style]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-style
mdn: Web/CSS/Reference/Properties/border-inline-style
