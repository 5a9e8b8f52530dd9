syntax: content | <'width'>
initial: auto
inherited: false
appliesTo: flex items
percentages: relative to the flex container’s inner main size
computed: specified keyword or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-flexbox-2/#propdef-flex-basis
mdn: Web/CSS/Reference/Properties/flex-basis
summary: 'Sets the size that a flex item starts from, before it grows or shrinks: in horizontal text, its width in a row, its height in a column. Any value but `auto` overrides {{cssxref("width")}} or {{cssxref("height")}} there, while minimum and maximum sizes still hold.'
terms: [initial size of a flex item, flex item width]
values:
  auto: Uses the item's {{cssxref("width")}} or {{cssxref("height")}}, whichever lies along the main axis, or the size of its content if that is `auto` too.
  <'width'>: A size, written as for {{cssxref("width")}} and measured as {{cssxref("box-sizing")}} says. A percentage is of the container's inner main size, and acts as `content` if that size is indefinite.
  content: Starts from the size of the content, ignoring the item's width or height on the main axis.
examples: [0, 120px, 50%, content, auto]
demo:
  stage: flex-item
  html: |-
    <div class="frame">
      <div class="card other">A</div>
      <div class="card subject">B</div>
      <div class="card other">C</div>
    </div>
  css: ".subject { width: 80px; }"
  choices:
    - 120px
    - 60%
    - auto
    - content
proseRules:
  - without: <anchor-size()>
