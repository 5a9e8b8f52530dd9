syntax: none | <string>+
initial: none
inherited: false
appliesTo: grid containers
computed: the keyword none or a list of string values
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-template-areas
mdn: Web/CSS/Reference/Properties/grid-template-areas
summary: Draws a grid's layout as rows of names, so that items can be placed by name with {{cssxref("grid-area")}}. Every row needs the same number of cells and every area must be a rectangle, or the whole declaration is ignored.
terms:
  - named grid areas
  - page layout with header sidebar and footer
  - holy grail layout
values:
  none: Names no areas.
  <string>: One row, with a name for each cell; repeat a name to span cells, and write `.` for an empty one. An area `main` also creates lines named `main-start` and `main-end`.
examples:
  - |-
    "header header"
    "nav main"
    "footer footer"
  - |-
    "nav header header"
    "nav main main"
    "nav footer footer"
  - '"header" "nav" "main" "footer" /* one column */'
  - |-
    "header header header"
    "main main nav"
    ". footer ."
demo:
  stage: grid
  html: |-
    <div class="frame subject">
      <div class="card header">header</div>
      <div class="card nav">nav</div>
      <div class="card main">main</div>
      <div class="card footer">footer</div>
    </div>
  css: |-
    .subject { grid-template-columns: none; }
    .header { grid-area: header; }
    .nav { grid-area: nav; }
    .main { grid-area: main; }
    .footer { grid-area: footer; }
proseRules:
  - format: grid-areas
