syntax: <time [0s,∞]>#
aliasOf: animation-duration
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-duration
summary: A legacy name for {{cssxref("animation-duration")}}, which browsers keep so that old style sheets work. In new CSS, write `animation-duration`.
proseRules:
  - also: <'animation-duration'>
