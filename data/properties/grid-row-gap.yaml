syntax: normal | <length-percentage [0,∞]> | <line-width>
aliasOf: row-gap
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-grid-row-gap
mdn: Web/CSS/Reference/Properties/row-gap
compat: [css.properties.row-gap]
