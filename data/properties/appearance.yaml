syntax: none | auto | base | base-select | <compat-auto> | <compat-special>
initial: none
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-appearance
mdn: Web/CSS/Reference/Properties/appearance
summary: Turns off the native look of a form control so that CSS can draw it, or opts a `<select>` into a fully stylable one. The control keeps working, but an unstyled checkbox or radio button becomes invisible.
terms:
  - custom checkbox
  - remove select arrow
  - style select dropdown
  - remove native styling
  - custom radio button
  - reset input style
  - remove ios button style
  - customizable select
values:
  none: Removes the native drawing, such as a checkbox's box or a select's arrow. The browser's default borders and padding may remain.
  auto: Draws a control natively. Browsers give this value to most form controls; on other elements it does nothing.
  base-select: Gives a `<select>` a plain look that is the same across browsers and wholly stylable. Set it on `::picker(select)` too, to style the list of options.
  base: "Proposed: gives any form control such a plain, stylable look."
  <compat-auto>: Old names of particular controls, which now act like `auto`. They cannot make one element look like another.
  <compat-special>: "Old names that act like `auto` except on a few controls: `textfield`, for example, makes a search input look like a plain text field."
examples: [auto, none, base-select /* for select elements */]
demo:
  stage: form
  target: select, input
  html: |-
    <form>
      <label>Deck <select><option>Upper</option><option>Lower</option></select></label>
      <label><input type="checkbox" checked> Return trip</label>
      <label><input type="radio" checked> Window seat</label>
    </form>
  choices:
    - none
    - auto
    - base-select
proseRules:
  - also: slider-vertical
