syntax: normal | <time>
initial: normal
inherited: true
appliesTo: all elements
computed: the keyword normal or a computed time
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-interest-delay-end
mdn: Web/CSS/Reference/Properties/interest-delay-end
summary: Sets how long the target of an element with `interestfor` stays up after hover or focus has left. The wait gives the pointer time to cross over to a hover card.
values:
  <time>: The wait before interest is lost. Returning to the element or reaching its target in that time keeps it.
  normal: Uses the browser's default wait, which is not zero.
examples: [normal, 0s, 500ms, 2s]
demo:
  stage: form
  action: focus
  hint: Point at the Timetable button or tab to it, then move on.
  html: |-
    <div>
      <button class="subject" interestfor="tip">Timetable</button>
      <button>Book</button>
      <div class="card" id="tip" popover="hint">Sails daily at dawn.</div>
    </div>
  css: |-
    #tip { inset: auto; margin: 8px 0; position-area: top; color: inherit; }
    .subject { interest-delay-start: 0s; }
  choices:
    - 3s
    - 0s
proseRules:
  - range: [0, ∞]
