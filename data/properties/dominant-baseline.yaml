syntax: auto | <baseline-metric>
initial: auto
inherited: true
appliesTo: block containers, inline boxes, table rows, grid containers, flex containers, and SVG text content elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Inline, Scalable Vector Graphics]
spec: https://drafts.csswg.org/css-inline-3/#propdef-dominant-baseline
mdn: Web/CSS/Reference/Properties/dominant-baseline
summary: Chooses the baseline on which a box aligns its text. In SVG it decides which part of horizontal text lands on the `y` coordinate, so it is the way to center a label vertically.
terms: [center svg text vertically, svg text vertical alignment]
values:
  auto: Uses the alphabetic baseline in horizontal text, and the central one in vertical text that is not set sideways.
  <baseline-metric>: The baseline to use. For centering, `central` is the middle of the em box, and `middle` is half the height of lowercase letters above the alphabetic baseline.
examples: [auto, middle, central, hanging, ideographic]
demo:
  stage: svg
  hint: The line is at the text's y coordinate.
  html: |-
    <svg width="300" height="160" role="img" aria-label="A word on a line">
      <path d="M0 80H300"/>
      <text class="subject" x="150" y="80">Harping</text>
    </svg>
  css: |-
    path { stroke: var(--coral); }
    .subject { fill: var(--ink); stroke: none; font-size: 56px; text-anchor: middle; }
  choices:
    - central
    - middle
    - hanging
    - ideographic
    - auto
proseRules:
  - also: use-script | no-change | reset-size | text-before-edge | text-after-edge
