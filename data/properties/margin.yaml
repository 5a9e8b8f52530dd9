syntax: <'margin-top'>{1,4}
canonicalOrder: per grammar
longhands: [margin-top, margin-right, margin-bottom, margin-left]
groups: [CSS Box Model]
spec: https://drafts.csswg.org/css-box-4/#propdef-margin
mdn: Web/CSS/Reference/Properties/margin
