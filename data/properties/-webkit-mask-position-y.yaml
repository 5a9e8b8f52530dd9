syntax: "[ <length-percentage> | top | center | bottom ]#"
initial: 0%
inherited: false
appliesTo: all elements
percentages: refer to the height of the mask positioning area minus the height of the mask image
computed: for {{cssxref("length")}} the absolute value, otherwise a percentage
animationType: discrete
canonicalOrder: order of appearance in the formal grammar of the values
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-mask-position-y
summary: Moves each mask image up or down without changing its horizontal position. It has no unprefixed form; the standard {{cssxref("mask-position")}} sets both axes together.
values:
  top | center | bottom: Puts the mask image against the top edge, in the middle, or against the bottom edge of the {{cssxref("mask-origin")}} box.
  <length-percentage>: The distance from the top edge, which may be negative. A percentage is of the box's height minus the image's, so `100%` lines up their bottom edges.
examples: [top, center, bottom, 12px]
demo:
  stage: image
  hint: A second, faint mask layer lets you see the rest of the picture.
  css: '.subject { mask: url("star.svg") center / 100px no-repeat, linear-gradient(#0003, #0003); }'
keep:
  percentages: Percentages work as in mask-position.
proseRules:
  - also: "[ [ top | bottom ] <length-percentage> | <length-percentage> | top | center | bottom ]#"
