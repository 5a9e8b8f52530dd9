syntax: none | auto
canonicalOrder: per grammar
longhands:
  - text-decoration-skip-self
  - text-decoration-skip-box
  - text-decoration-skip-spaces
  - text-decoration-skip-ink
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-skip
mdn: Web/CSS/Reference/Properties/text-decoration-skip
