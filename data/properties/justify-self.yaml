syntax: auto | <overflow-position>? [ normal | <self-position> | left | right ] | stretch | <baseline-position> | anchor-center
initial: auto
inherited: false
appliesTo: block-level boxes, absolutely-positioned boxes, and grid items
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-justify-self
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/#propdef-justify-self]
mdn: Web/CSS/Reference/Properties/justify-self
summary: "Aligns one box on the inline axis, usually horizontally: a grid item in its area, an absolutely positioned box between its insets or, in some browsers, an ordinary block. Flex items ignore it; push one aside with an `auto` margin instead."
terms: [align one grid item horizontally, right-align a grid item]
values:
  auto: Uses the parent's {{cssxref("justify-items")}}. On an absolutely positioned box it acts as `normal`.
  normal: Acts as `stretch` for most grid items; one such as an image keeps its own size and sits at the start. A block is laid out as usual.
  stretch: Makes the box fill the available space on the inline axis, if its size there is `auto` and neither margin there is `auto`.
  <self-position>: Shrinks a box of `auto` width to fit its content and puts it at the start, center or end.
  left | right: Puts the box against that physical side, whatever the text direction.
  <baseline-position>: Lines up the item's baseline with others in its grid column, which matters when their text runs vertically.
  anchor-center: Centers an absolutely positioned box on its default anchor along the inline axis. Without an anchor it acts as `center`.
  <overflow-position>: Written before a position, decides whether the box may stick out past the start edge when it is too wide.
examples: [center, start, end, stretch]
demo:
  stage: grid-item
  css: ".frame { grid-template-columns: 1fr 1fr; }"
proseRules:
  - also: <overflow-position> anchor-center
