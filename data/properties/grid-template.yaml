syntax: none | [ <'grid-template-rows'> / <'grid-template-columns'> ] | [ <line-names>? <string> <track-size>? <line-names>? ]+ [ / <explicit-track-list> ]?
canonicalOrder: per grammar
longhands: [grid-template-rows, grid-template-columns, grid-template-areas]
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-template
mdn: Web/CSS/Reference/Properties/grid-template
summary: Defines a grid's explicit rows, columns and named areas in one declaration, with rows before the slash and columns after. Unlike {{cssxref("grid")}}, it leaves the `grid-auto-*` properties alone.
values:
  none: Removes all explicit rows, columns and areas.
  <'grid-template-rows'>: The sizes of the rows, before the slash. This form resets the areas to `none`.
  <'grid-template-columns'>: The sizes of the columns, after the slash.
  <string>: One row of area names, as in {{cssxref("grid-template-areas")}}.
  <track-size>: The size of the row whose string it follows; `auto` if left out.
  <line-names>: Names for the line before or after a row, in square brackets.
  <explicit-track-list>: The sizes of the columns, after the strings and a slash. {{cssxref("repeat()")}} is not allowed here.
examples:
  - auto 1fr / 1fr 1fr 1fr
  - 1fr 2fr 1fr / 80px 1fr
  - |-
    "header header" 40px
    "nav main" 1fr
    "footer footer" 40px / 80px 1fr
  - none
demo:
  stage: grid
  choices:
    - auto 1fr / 1fr 1fr 1fr
    - 1fr 2fr 1fr / 80px 1fr
    - 2fr 1fr / 2fr 1fr 1fr
    - none
proseRules:
  - format: grid-areas
