syntax: <'align-items'> <'justify-items'>?
canonicalOrder: per grammar
longhands: [align-items, justify-items]
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-place-items
mdn: Web/CSS/Reference/Properties/place-items
