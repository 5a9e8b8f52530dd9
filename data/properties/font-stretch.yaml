syntax: normal | <percentage [0,∞]> | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded
aliasOf: font-width
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-stretch
mdn: Web/CSS/Reference/Properties/font-stretch
