syntax: <'align-self'> <'justify-self'>?
canonicalOrder: per grammar
longhands: [align-self, justify-self]
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-place-self
mdn: Web/CSS/Reference/Properties/place-self
