syntax: "[ <coord-box> | no-clip ]#"
aliasOf: mask-clip
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-clip
mdn: Web/CSS/Reference/Properties/mask-clip
compat: [css.properties.mask-clip]
summary: A legacy name for {{cssxref("mask-clip")}}, which browsers keep so that old style sheets work. In new CSS, write `mask-clip`.
proseRules:
  - also: "[ <coord-box> | border | padding | content | text ]#"
