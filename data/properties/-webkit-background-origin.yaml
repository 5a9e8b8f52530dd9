syntax: <visual-box>#
aliasOf: background-origin
spec: https://compat.spec.whatwg.org/#propdef--webkit-background-origin
summary: A legacy name for {{cssxref("background-origin")}}, which browsers keep so that old style sheets work. In new CSS, write `background-origin`.
proseRules:
  - also: "[ <visual-box> | border | padding | content ]#"
