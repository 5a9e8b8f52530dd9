syntax: <length-percentage> | auto
initial: auto
inherited: false
appliesTo: ‘ellipse’, ‘rect’
percentages: refer to the height of the current SVG viewport
computed: an absolute length or percentage
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty
mdn: Web/CSS/Reference/Properties/ry
summary: Sets the vertical radius of an SVG `<ellipse>`, or of the corners of a `<rect>`, overriding the `ry` attribute. For circular corners, {{cssxref("rx")}} alone is enough.
values:
  <length-percentage>: The radius, never negative; on a rectangle it is capped at half the height. A percentage is of the SVG viewport's height, not the shape's.
  auto: Copies {{cssxref("rx")}}, which makes an ellipse a circle. If both are `auto`, a rectangle has square corners and an ellipse is not drawn.
examples: [8px, 30px, 22%, auto]
keep:
  percentages: The specification's table only points to its prose.
  animationType: The specification's table lacks the row; it animates as rx does.
demo:
  stage: svg
  html: |-
    <svg viewBox="0 0 300 240" width="300" height="240" role="img" aria-label="A rectangle">
      <rect class="subject" x="30" y="45" width="240" height="150"/>
    </svg>
  css: ".subject { rx: 90px; }"
animationType: by computed value
proseRules:
  - range: [0, ∞]
