syntax: "[ [ <'font-style'> || <font-variant-css2> || <'font-weight'> || <font-width-css3> ]? <'font-size'> [ / <'line-height'> ]? <'font-family'># ] | <system-font-family-name>"
canonicalOrder: per grammar
longhands:
  - font-style
  - font-variant
  - font-weight
  - font-stretch
  - font-size
  - line-height
  - font-family
resets:
  - font-feature-settings
  - font-kerning
  - font-language-override
  - font-optical-sizing
  - font-size-adjust
  - font-variation-settings
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font
mdn: Web/CSS/Reference/Properties/font
