syntax: initial | inherit | unset | revert | revert-layer | revert-rule
canonicalOrder: per grammar
media: none in practice
groups: [CSS Cascading and Inheritance]
spec: https://drafts.csswg.org/css-cascade-5/#propdef-all
mdn: Web/CSS/Reference/Properties/all
