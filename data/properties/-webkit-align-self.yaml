syntax: auto | <overflow-position>? [ normal | <self-position> ]| stretch | <baseline-position>
aliasOf: align-self
spec: https://compat.spec.whatwg.org/#propdef--webkit-align-self
summary: A legacy name for {{cssxref("align-self")}}, which browsers keep so that old style sheets work. In new CSS, write `align-self`.
proseRules:
  - also: anchor-center
