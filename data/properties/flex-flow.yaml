syntax: <'flex-direction'> || <'flex-wrap'>
canonicalOrder: per grammar
longhands: [flex-direction, flex-wrap]
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-flow
mdn: Web/CSS/Reference/Properties/flex-flow
