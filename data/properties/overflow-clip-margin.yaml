syntax: <visual-box> || <length>
initial: 0px
inherited: false
appliesTo: boxes to which overflow applies
canonicalOrder: per grammar
media: visual
longhands:
  - overflow-clip-margin-top
  - overflow-clip-margin-right
  - overflow-clip-margin-bottom
  - overflow-clip-margin-left
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-4/#propdef-overflow-clip-margin
mdn: Web/CSS/Reference/Properties/overflow-clip-margin
