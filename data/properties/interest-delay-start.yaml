syntax: normal | <time>
initial: normal
inherited: true
appliesTo: all elements
computed: the keyword normal or a computed time
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-interest-delay-start
mdn: Web/CSS/Reference/Properties/interest-delay-start
summary: Sets how long hover or focus must rest on an element with `interestfor` before its target, usually a popover, shows. A short wait keeps tooltips from flashing as the pointer passes by.
values:
  <time>: The wait before the browser signals interest, never negative; leaving earlier cancels it. Set it on the element with `interestfor` itself, as Chromium does not inherit it.
  normal: Uses the browser's default wait, which is not zero.
examples: [normal, 0s, 200ms, 1.5s]
demo:
  stage: form
  action: hover
  hint: Point at the Timetable button and wait.
  html: |-
    <div>
      <button class="subject" interestfor="tip">Timetable</button>
      <button>Book</button>
      <div class="card" id="tip" popover="hint">Sails daily at dawn.</div>
    </div>
  css: "#tip { inset: auto; margin: 8px 0; position-area: top; color: inherit; }"
  choices:
    - 0s
    - 2s
proseRules:
  - range: [0, ∞]
