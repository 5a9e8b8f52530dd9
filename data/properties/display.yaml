syntax: <display-outside> || [ <display-inside> | math ] | <display-listitem> | <display-internal> | <display-box> | <display-legacy> | grid-lanes | inline-grid-lanes
initial: inline
inherited: false
appliesTo: all elements
computed: an outer and an inner display type, with list-item if given, or an internal or box keyword; made block-level on the root, floats, absolutely positioned boxes, and flex and grid items
animationType: discrete, except that to or from none, the other value is used for the whole duration
canonicalOrder: per grammar
media: all
groups: [CSS Display]
spec: https://drafts.csswg.org/css-display-4/#propdef-display
extendedBy:
  - https://drafts.csswg.org/css-grid-3/
  - https://w3c.github.io/mathml-core/
mdn: Web/CSS/Reference/Properties/display
summary: "Sets whether an element is a block, sits in a line of text or is not rendered at all, and how it lays out its children: in normal flow, or as a flexbox, grid or table."
terms:
  - hide an element
  - flexbox
  - css grid
  - inline-block
  - side by side
  - masonry
  - show and hide
  - auto layout
values:
  <display-outside>: How the box takes part in its parent's layout. Given alone, it lays its children out in normal flow. Floats, absolutely positioned boxes, and flex and grid items are always made block-level.
  <display-inside>: How the box lays out its children. Given alone, it makes a block-level box, except that `ruby` is inline; write `inline flex` to choose both.
  <display-box>: Generates no box for the element, either dropping its contents too or leaving them in its place.
  <display-legacy>: "A single keyword for an inline-level box with a layout of its own inside: `inline-flex` is the same as `inline flex`."
  <display-listitem>: Gives the box a marker, such as a bullet or number, as an `<li>` has.
  <display-internal>: Makes the box a part of a table or of a ruby annotation. Missing parts around it, such as the row for a cell, are generated.
  grid-lanes: Makes a block-level masonry layout. It has grid tracks on one axis only, and each item goes into the lane that is shortest so far.
  inline-grid-lanes: Makes the same masonry layout in an inline-level box.
  math: Lays a MathML element out as a formula, inline unless `block` is given too. On other elements it acts as `flow`.
examples: [block, inline, inline-block, flex, grid, none]
keep:
  computed: The specification's table only points to its prose.
  animationType: The specification's table only points to its prose.
  syntax: MathML's alternative replaces the first one, which upstream keeps beside it.
demo:
  stage: flow
  html: <div class="frame">Some text comes before <div class="card subject"><span>One</span> <span>Two</span> <span>Three</span></div> and more text comes after.</div>
  css: |-
    .frame { line-height: 2.6; }
    .subject { padding: 6px; gap: 6px; grid-template-columns: 1fr 1fr; }
    .subject > span { flex: 1; padding: 0 6px; background: var(--warm); outline: 1px solid var(--gold); }
  choices:
    - flex
    - grid
    - block
    - inline
    - inline-block
    - none
