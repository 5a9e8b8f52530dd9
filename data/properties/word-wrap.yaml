syntax: normal | break-word | anywhere
aliasOf: overflow-wrap
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-word-wrap
mdn: Web/CSS/Reference/Properties/overflow-wrap
compat: [css.properties.overflow-wrap]
