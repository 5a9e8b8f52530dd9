syntax: "[ <length-percentage> | left | center | right ]#"
initial: 0%
inherited: false
appliesTo: all elements
percentages: refer to the width of the mask positioning area minus the width of the mask image
computed: for {{cssxref("length")}} the absolute value, otherwise a percentage
animationType: discrete
canonicalOrder: order of appearance in the formal grammar of the values
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-mask-position-x
summary: Moves each mask image left or right without changing its vertical position. It has no unprefixed form; the standard {{cssxref("mask-position")}} sets both axes together.
values:
  left | center | right: Puts the mask image against the left edge, in the middle, or against the right edge of the {{cssxref("mask-origin")}} box.
  <length-percentage>: The distance from the left edge, which may be negative. A percentage is of the box's width minus the image's, so `100%` lines up their right edges.
examples: [left, center, right, 20px]
demo:
  stage: image
  hint: A second, faint mask layer lets you see the rest of the picture.
  css: '.subject { mask: url("star.svg") center / 110px no-repeat, linear-gradient(#0003, #0003); }'
keep:
  percentages: Percentages work as in mask-position.
proseRules:
  - also: "[ [ left | right ] <length-percentage> | <length-percentage> | left | center | right ]#"
