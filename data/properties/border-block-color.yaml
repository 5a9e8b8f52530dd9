syntax: <'border-top-color'>{1,2}
canonicalOrder: per grammar
longhands: [border-block-start-color, border-block-end-color]
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-block-color
mdn: Web/CSS/Reference/Properties/border-block-color
