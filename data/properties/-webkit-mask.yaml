syntax: <mask-layer>#
aliasOf: mask
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask
mdn: Web/CSS/Reference/Properties/mask
compat: [css.properties.mask]
summary: A legacy name for {{cssxref("mask")}}, which browsers keep so that old style sheets work. In new CSS, write `mask`.
proseRules:
  - also: "[ <mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || [ <coord-box> | border | padding | content ] || [ <coord-box> | border | padding | content | text | no-clip ] || [ <compositing-operator> | <composite-mode> ] || <masking-mode> ]#"
