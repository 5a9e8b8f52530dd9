syntax: "[ none | grow | shrink ] [consistent | per-line | per-line-all]? <percentage>?"
initial: none
inherited: true
appliesTo: block containers
computed: specified keywords or computed <percentage> value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-5/#propdef-text-fit
mdn: Web/CSS/Reference/Properties/text-fit
summary: Scales text up or down so that its lines fill the width of their block. The computed {{cssxref("font-size")}} does not change, so lengths in `em` stay as they are.
terms:
  - fit text to container
  - auto-size text
  - shrink text to fit
  - full-width headline
values:
  none: Leaves the text at its font size.
  grow: Enlarges text that is narrower than the line.
  shrink: Reduces text that overflows the line. Wrapping happens first, so it is mostly of use on text that cannot wrap.
  consistent: Scales all lines alike, by the factor that makes the longest one fit. This is the default.
  per-line: Scales each line separately, except the last and any that ends in a forced break.
  per-line-all: Scales every line separately, with no exceptions.
  <percentage>: "Limits the scaling: a maximum of 100% or more for `grow`, or a minimum of 100% or less for `shrink`. Without it there is no limit."
examples: [none, grow, grow per-line-all, grow per-line-all 200%, shrink 50%]
demo:
  stage: paragraph
  html: <p class="frame subject">Last ferry<br>to the islands<br>leaves at six tonight</p>
  css: ".subject { font-weight: bold; line-height: 1.2; }"
  choices:
    - grow per-line-all
    - grow per-line-all 200%
    - grow
    - none
proseRules:
  - range: [0, ∞]
