syntax: <'padding-top'>{1,4}
canonicalOrder: per grammar
longhands: [padding-top, padding-right, padding-bottom, padding-left]
groups: [CSS Box Model]
spec: https://drafts.csswg.org/css-box-4/#propdef-padding
mdn: Web/CSS/Reference/Properties/padding
