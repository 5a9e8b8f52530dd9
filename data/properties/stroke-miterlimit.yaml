syntax: <number>
initial: 4
inherited: true
appliesTo: text and SVG shapes
computed: a number
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-miterlimit
mdn: Web/CSS/Reference/Properties/stroke-miterlimit
summary: "Sets how long a pointed corner of an SVG stroke may grow before it is beveled instead. It matters only with `stroke-linejoin: miter`; raise it if sharp tips look chopped off."
values:
  <number>: The greatest distance allowed from the inner corner to the tip, in stroke widths. `4` bevels angles under about 29°, `10` those under about 11.5°, and `1` every corner.
examples: [4, 10, 2, 1]
demo:
  stage: svg
  html: |-
    <svg viewBox="0 0 300 240" width="300" height="240" role="img" aria-label="Three corners, from blunt to sharp">
      <path class="subject open" d="M15 200 65 130 115 200M135 200 165 110 195 200M235 200 252 100 269 200"/>
    </svg>
  css: ".subject { stroke-width: 16px; }"
keep:
  animationType: Browsers interpolate the number, as SVG 2 specifies.
proseRules:
  - range: [0, ∞]
