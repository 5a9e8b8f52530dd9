syntax: <position>#
aliasOf: mask-position
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-position
mdn: Web/CSS/Reference/Properties/mask-position
compat: [css.properties.mask-position]
summary: A legacy name for {{cssxref("mask-position")}}, which browsers keep so that old style sheets work. In new CSS, write `mask-position`.
proseRules:
  - also: <bg-position>#
