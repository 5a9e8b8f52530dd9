syntax: normal | <'text-box-trim'> || <'text-box-edge'>
initial: normal
inherited: false
appliesTo: block containers, multi-column containers, and inline boxes
computed: the specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-text-box
mdn: Web/CSS/Reference/Properties/text-box
summary: Trims the space that a font and {{cssxref("line-height")}} leave above the first line and below the last, so that padding is measured from the letters. It makes a label look centered in its button.
terms:
  - leading trim
  - vertical trim
  - remove space above text
  - optically center text
  - trim line height
  - text not centered in button
values:
  normal: 'Trims nothing: it sets {{cssxref("text-box-trim")}} to `none` and {{cssxref("text-box-edge")}} to `auto`.'
  <'text-box-trim'>: Which sides to trim. If you give only an edge, it is `trim-both`.
  <'text-box-edge'>: How far to trim, such as `cap alphabetic` for the tops of capitals and the baseline. If left out it is `auto`.
examples:
  - normal
  - trim-both cap alphabetic
  - ex alphabetic
  - trim-start cap alphabetic
  - trim-both text
demo:
  stage: text
  html: <p class="subject">Harping</p>
  css: ".subject { background: var(--tint); font-size: 64px; line-height: 1.8; }"
  choices:
    - trim-both cap alphabetic
    - ex alphabetic
    - trim-start cap alphabetic
    - trim-both text
    - normal
longhands: [text-box-trim, text-box-edge]
keep:
  longhands: Upstream has none, but the specification's prose sets these.
