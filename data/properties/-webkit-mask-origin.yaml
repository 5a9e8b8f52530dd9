syntax: <coord-box>#
aliasOf: mask-origin
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-origin
mdn: Web/CSS/Reference/Properties/mask-origin
compat: [css.properties.mask-origin]
summary: A legacy name for {{cssxref("mask-origin")}}, which browsers keep so that old style sheets work. In new CSS, write `mask-origin`.
proseRules:
  - also: "[ <coord-box> | border | padding | content ]#"
