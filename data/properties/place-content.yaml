syntax: <'align-content'> <'justify-content'>?
canonicalOrder: per grammar
longhands: [align-content, justify-content]
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-place-content
mdn: Web/CSS/Reference/Properties/place-content
