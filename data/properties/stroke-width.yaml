syntax: "[ <length-percentage> | <line-width> | <number> ]#"
initial: 1px
inherited: true
appliesTo: text and SVG shapes
percentages: relative to the scaled viewport size
computed: the absolute length, or percentage
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-width
mdn: Web/CSS/Reference/Properties/stroke-width
summary: Sets the thickness of an SVG outline, which lies half inside the shape and half outside. Nothing shows until {{cssxref("stroke")}} has a color, and the width scales with the drawing unless {{cssxref("vector-effect")}} prevents it.
terms: [svg line thickness, svg border width, thicker icon lines]
values:
  <number>: The thickness in the drawing's user units. `0` draws no stroke, and negative values are invalid.
  <length-percentage>: The thickness with a unit; `1px` is one user unit, so the `viewBox` scales it too. A percentage is of the SVG viewport's diagonal divided by √2.
  <line-width>: 'Proposed: the keywords of {{cssxref("border-width")}}, such as `thin` and `thick`. The draft also allows a list of widths, for layered strokes.'
examples: [2, 8px, 20, 0]
demo:
  stage: svg
  css: ".subject { stroke-linejoin: round; }"
proseRules:
  - range: [0, ∞]
