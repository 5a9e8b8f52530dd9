syntax: none | [<length-percentage> | <number>]+#
initial: none
inherited: true
appliesTo: text and SVG shapes
percentages: relative to the scaled viewport size
computed: as specified
animationType: repeatable list
canonicalOrder: per grammar
media: visual
groups: [Scalable Vector Graphics]
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-stroke-dasharray
mdn: Web/CSS/Reference/Properties/stroke-dasharray
summary: Breaks an SVG stroke into dashes and gaps of the lengths that you list. Percentages are not of the path's length; to work in fractions of that, give the shape a `pathLength` attribute.
terms: [dashed svg line, dotted svg line, progress ring, custom dash length]
values:
  <number>: A length in the drawing's user units. Values alternate between dash and gap and then repeat; a list of odd length is read twice, so `8` means `8 8`. Spaces and commas both separate them.
  <length-percentage>: A dash or gap with a unit, never negative. A percentage is of the SVG viewport's diagonal divided by √2.
  none: Draws a solid line, as does a list of zeros.
examples: [12, 24 8, "24 8 4 8 /* dash, dot */", 2 14, none]
demo:
  stage: svg
  html: |-
    <svg viewBox="0 0 300 240" width="300" height="240" role="img" aria-label="A circle above a straight line">
      <circle class="subject open" cx="150" cy="100" r="76"/>
      <path class="subject open" d="M20 215H280"/>
    </svg>
proseRules:
  - range: [0, ∞]
