syntax: <'text-decoration-line'> || <'text-decoration-thickness'> || <'text-decoration-style'> || <'text-decoration-color'>
canonicalOrder: per grammar
longhands:
  - text-decoration-line
  - text-decoration-thickness
  - text-decoration-style
  - text-decoration-color
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration
mdn: Web/CSS/Reference/Properties/text-decoration
