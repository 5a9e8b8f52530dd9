syntax: <'column-rule-visibility-items'>
canonicalOrder: per grammar
longhands: [column-rule-visibility-items, row-rule-visibility-items]
spec: https://drafts.csswg.org/css-gaps-1/#propdef-rule-visibility-items
mdn: Web/CSS/Reference/Properties/rule-visibility-items
summary: Hides or shows the pieces of gap lines that border empty cells, in both directions at once. By default a grid draws its lines whether or not the cells hold anything.
terms: [hide lines around empty cells]
values:
  <'column-rule-visibility-items'>: One keyword for both {{cssxref("column-rule-visibility-items")}} and {{cssxref("row-rule-visibility-items")}}. `between` needs an item on both sides of a piece of line, `around` on at least one, and `all` on neither; `normal` is `all` in a grid.
examples: [between, around, all]
demo:
  stage: gaps
  hint: The grid has nine cells but only four items.
  html: |-
    <div class="subject">
      <div class="cell">1</div>
      <div class="cell">2</div>
      <div class="cell">3</div>
      <div class="cell">4</div>
    </div>
  css: ".subject { column-rule: 6px solid var(--blue); row-rule: 6px solid var(--coral); }"
keep:
  longhands: Upstream's list lacks some that the specification's prose sets.
