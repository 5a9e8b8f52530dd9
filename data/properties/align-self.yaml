syntax: auto | <overflow-position>? [ normal | <self-position> ]| stretch | <baseline-position> | anchor-center
initial: auto
inherited: false
appliesTo: flex items, grid items, and absolutely-positioned boxes
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-align-3/#propdef-align-self
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/#propdef-align-self]
mdn: Web/CSS/Reference/Properties/align-self
summary: Aligns one flex or grid item on the cross or block axis, usually vertically, overriding its container's {{cssxref("align-items")}}. An `auto` margin on that axis takes the spare room first and leaves it nothing to do.
terms:
  - align one item
  - align a single flex item to the bottom
  - stop a flex item stretching
values:
  auto: Uses the parent's {{cssxref("align-items")}}. On an absolutely positioned box it acts as `normal`.
  normal: Acts as `stretch` for flex items and most grid items; a grid item such as an image keeps its own size and sits at the start.
  stretch: Makes the item fill its flex line or grid area, if its size on that axis is `auto` and neither margin there is `auto`.
  <self-position>: Puts the item at the start, center or end of its flex line or grid area. An absolutely positioned box is aligned in the space between its insets.
  <baseline-position>: Lines up the item's text with that of the other baseline-aligned items in its row.
  anchor-center: Centers an absolutely positioned box on its default anchor along the block axis. Without an anchor it acts as `center`.
  <overflow-position>: Written before a position, decides whether the item may stick out past the start edge when it is too large.
examples: [center, start, end, stretch]
demo: flex-item
proseRules:
  - also: <overflow-position> anchor-center
