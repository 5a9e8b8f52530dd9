syntax: "[ <'column-width'> || <'column-count'> ] [ / <'column-height'> ]?"
canonicalOrder: per grammar
longhands: [column-width, column-count, column-height]
groups: [CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-multicol-2/#propdef-columns
mdn: Web/CSS/Reference/Properties/columns
summary: "Flows an element's content through columns, as in a newspaper: down the first, then on to the next. With both a width and a count, the width is a minimum and the count a maximum."
terms: [newspaper columns, multi-column text, split a list into columns]
values:
  <'column-count'>: The number of columns, or the most that there may be if a width is given too.
  <'column-width'>: The narrowest that a column should be. As many as fit are made, and widened to fill the container.
  <'column-height'>: After a slash, the height of each row of columns. Content that does not fit goes on in a new row.
examples:
  - 2
  - 3
  - 5em /* as many as fit */
  - 8em 3 /* at least 8em wide, at most three */
  - 2 / 80px /* in rows 80px tall */
demo:
  stage: columns
  choices:
    - 2
    - 5em
    - 2 / 4lh
resets: [column-wrap]
keep:
  resets: Chromium resets it, and upstream does not list it.
