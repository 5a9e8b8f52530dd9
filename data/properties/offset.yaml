syntax: "[ <'offset-position'>? [ <'offset-path'> [ <'offset-distance'> || <'offset-rotate'> ]? ]? ]! [ / <'offset-anchor'> ]?"
canonicalOrder: per grammar
stackingContext: true
longhands:
  - offset-path
  - offset-distance
  - offset-rotate
  - offset-anchor
  - offset-position
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset
mdn: Web/CSS/Reference/Properties/offset
