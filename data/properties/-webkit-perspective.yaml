syntax: none | <length [0,∞]>
aliasOf: perspective
spec: https://compat.spec.whatwg.org/#propdef--webkit-perspective
summary: A legacy name for {{cssxref("perspective")}}, which browsers keep so that old style sheets work. In new CSS, write `perspective`.
proseRules:
  - also: "<number [0,∞]>"
