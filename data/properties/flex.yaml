syntax: none | [ <'flex-grow'> <'flex-shrink'>? || <'flex-basis'> ]
canonicalOrder: per grammar
longhands: [flex-grow, flex-shrink, flex-basis]
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex
mdn: Web/CSS/Reference/Properties/flex
