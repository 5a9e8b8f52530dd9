syntax: <'container-name'> [ / <'container-type'> ]?
canonicalOrder: per grammar
longhands: [container-name, container-type]
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-5/#propdef-container
mdn: Web/CSS/Reference/Properties/container
