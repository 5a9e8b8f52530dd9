syntax: <'column-rule-inset-junction'>
canonicalOrder: per grammar
longhands: [column-rule-inset-junction, row-rule-inset-junction]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-inset-junction
mdn: Web/CSS/Reference/Properties/rule-inset-junction
summary: Moves the ends of both row and column lines where they break at a crossing gap, to open up the crossings or join them into neat corners. To make a grid's lines stop at every crossing, set {{cssxref("rule-break")}} to `intersection`.
values:
  <'column-rule-inset-junction'>: One {{cssxref("<inset-value>")}}, or two for the start and the end, given to both {{cssxref("column-rule-inset-junction")}} and {{cssxref("row-rule-inset-junction")}}. `-50%` reaches the middle of the crossing gap, and `overlap-join` the far edge of the line in it.
examples: [8px, "12px 0 /* start, end */", overlap-join, 0]
demo:
  stage: gaps
  css: ".subject { column-rule: 6px solid var(--blue); row-rule: 6px solid var(--coral); rule-break: intersection; }"
keep:
  longhands: Upstream's list lacks some that the specification's prose sets.
