syntax: <length-percentage>
initial: 0
inherited: false
appliesTo: ‘circle’ element
percentages: "refer to the normalized diagonal of the current SVG viewport: its diagonal divided by √2"
computed: an absolute length or percentage
animationType: by computed value
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/geometry.html#RProperty
mdn: Web/CSS/Reference/Properties/r
summary: Sets the radius of an SVG `<circle>`, overriding its `r` attribute. Unlike {{cssxref("scale")}}, it resizes the circle around its center without thickening the stroke.
terms: [svg circle radius, animate circle size]
values:
  <length-percentage>: The radius; `0` hides the circle, and negative values are invalid. A percentage is of the SVG viewport's diagonal divided by √2, which for a square is its side.
examples: [40px, 80px, 10%]
keep:
  percentages: The specification's table only points to its prose.
demo:
  stage: svg
  html: |-
    <svg class="frame" viewBox="0 0 300 240" width="300" height="240" role="img" aria-label="A circle">
      <circle class="subject" cx="150" cy="120" r="36"/>
    </svg>
  css: ".frame { width: 300px; }"
proseRules:
  - range: [0, ∞]
