syntax: <length-percentage> | auto
initial: auto
inherited: false
appliesTo: ‘ellipse’, ‘rect’ elements
percentages: refer to the width of the current SVG viewport
computed: an absolute length or percentage
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty
mdn: Web/CSS/Reference/Properties/rx
summary: Sets the horizontal radius of an SVG `<ellipse>`, or rounds the corners of a `<rect>`, on which {{cssxref("border-radius")}} does nothing. It overrides the `rx` attribute.
terms: [rounded svg rect, svg corner radius]
values:
  <length-percentage>: The radius, never negative; on a rectangle it is capped at half the width. A percentage is of the SVG viewport's width, not the shape's.
  auto: Copies {{cssxref("ry")}}. If both are `auto`, a rectangle has square corners and an ellipse is not drawn.
examples: [12px, 40px, 25%, auto]
keep:
  percentages: The specification's table only points to its prose.
demo:
  stage: svg
  html: |-
    <svg viewBox="0 0 300 240" width="300" height="240" role="img" aria-label="A rectangle">
      <rect class="subject" x="30" y="45" width="240" height="150"/>
    </svg>
proseRules:
  - range: [0, ∞]
