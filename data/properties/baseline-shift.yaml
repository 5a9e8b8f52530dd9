syntax: <length-percentage> | sub | super | top | center | bottom
initial: 0
inherited: false
appliesTo: inline-level boxes and SVG text content elements
percentages: refer to the used value of line-height
computed: the specified keyword or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: none
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-baseline-shift
mdn: Web/CSS/Reference/Properties/baseline-shift
summary: 'Raises or lowers an SVG `<tspan>` or an inline box from the baseline, as for a superscript, without changing its font size. Not every browser applies it to HTML text: use {{cssxref("vertical-align")}} there.'
values:
  <length-percentage>: Raises the text by this much, or lowers it if negative. A percentage refers to the element's {{cssxref("line-height")}}, though in SVG Chrome takes it of the font size.
  super: Raises the text to the parent's superscript position.
  sub: Lowers the text to the parent's subscript position.
  top | center | bottom: Aligns the box with the top, center or bottom of the line box, whatever the baseline. Only Firefox has them.
examples: [0, super, sub, 20px, -0.5em]
demo:
  stage: svg
  html: |-
    <svg width="300" height="160" role="img" aria-label="Two words on a line">
      <path d="M0 95H300"/>
      <text x="24" y="95">Big <tspan class="subject">type</tspan></text>
    </svg>
  css: |-
    path { stroke: var(--coral); }
    text { fill: var(--ink); font-size: 56px; }
    .subject { fill: var(--blue); stroke: none; font-size: 36px; }
  choices:
    - super
    - sub
    - 50px
    - -10px
    - 0
proseRules:
  - also: baseline
