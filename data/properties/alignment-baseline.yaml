syntax: baseline | <baseline-metric>
initial: baseline
inherited: false
appliesTo: inline-level boxes, flex items, grid items, table cells, and SVG text content elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: none
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-alignment-baseline
mdn: Web/CSS/Reference/Properties/alignment-baseline
summary: Chooses which baseline of an inline box or SVG `<tspan>` is lined up with the same baseline of its parent. It is mostly used in SVG; for HTML text, {{cssxref("vertical-align")}} works more widely.
values:
  baseline: Aligns by the parent's {{cssxref("dominant-baseline")}}.
  <baseline-metric>: Aligns this baseline of the box with the matching one of its parent.
examples: [baseline, middle, central, hanging, mathematical]
demo:
  stage: svg
  html: |-
    <svg width="300" height="160" role="img" aria-label="Two words on a line">
      <path d="M0 80H300"/>
      <text x="14" y="80">Big <tspan class="subject">type</tspan></text>
    </svg>
  css: |-
    path { stroke: var(--coral); }
    text { fill: var(--ink); font-size: 56px; }
    .subject { fill: var(--blue); stroke: none; font-size: 44px; }
  choices:
    - middle
    - hanging
    - mathematical
    - baseline
proseRules:
  - also: auto | before-edge | after-edge | text-before-edge | text-after-edge
