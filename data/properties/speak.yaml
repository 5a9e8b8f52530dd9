syntax: auto | never | always
initial: auto
inherited: true
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-speech-1/#propdef-speak
summary: "Would decide whether an element is read aloud, whether or not it is displayed. Screen readers cannot be relied on to obey it, and Chrome accepts only the keywords of CSS 2: use `aria-hidden` or visually hidden text."
values:
  auto: 'Proposed: speaks the element unless {{cssxref("display")}} or {{cssxref("visibility")}} hides it.'
  never: "Proposed: leaves the element out of speech, along with its pauses and cues. A descendant can opt back in."
  always: "Proposed: speaks the element even if it is hidden on screen."
examples: [auto, never, always]
proseRules:
  - also: none | normal | spell-out | digits | literal-punctuation | no-punctuation
