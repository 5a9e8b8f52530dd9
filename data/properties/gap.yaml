syntax: <'row-gap'> <'column-gap'>?
canonicalOrder: per grammar
longhands: [row-gap, column-gap]
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-gap
mdn: Web/CSS/Reference/Properties/gap
