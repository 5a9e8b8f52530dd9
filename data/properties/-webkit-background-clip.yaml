syntax: <visual-box>#
aliasOf: background-clip
spec: https://compat.spec.whatwg.org/#propdef--webkit-background-clip
summary: A legacy name for {{cssxref("background-clip")}}, which browsers keep so that old style sheets work. In new CSS, write `background-clip`.
proseRules:
  - also: "[ <visual-box> | text | border | padding | content ]#"
