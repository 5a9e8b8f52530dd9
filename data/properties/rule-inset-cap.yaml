syntax: <'column-rule-inset-cap'>
canonicalOrder: per grammar
longhands: [column-rule-inset-cap, row-rule-inset-cap]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-cap
mdn: Web/CSS/Reference/Properties/rule-inset-cap
summary: Moves the free ends of both row and column lines, for example to keep them clear of the container's edges. Breaks where gaps cross are left to {{cssxref("rule-inset-junction")}}.
values:
  <'column-rule-inset-cap'>: One {{cssxref("<inset-value>")}}, or two for the start and the end, given to both {{cssxref("column-rule-inset-cap")}} and {{cssxref("row-rule-inset-cap")}}. Positive shortens the lines and negative lengthens them.
examples:
  - 16px
  - -10px /* sticks out of the container */
  - 24px 0 /* start, end */
  - 0
demo:
  stage: gaps
  css: ".subject { column-rule: 6px solid var(--blue); row-rule: 6px solid var(--coral); outline: 1px dashed var(--line); }"
keep:
  longhands: Upstream's list lacks some that the specification's prose sets.
