syntax: <'border-top-style'>{1,2}
canonicalOrder: per grammar
longhands: [border-block-start-style, border-block-end-style]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-style
mdn: Web/CSS/Reference/Properties/border-block-style
