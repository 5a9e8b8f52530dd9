syntax: none | [ weight || style || small-caps || position]
initial: weight style small-caps position
inherited: true
appliesTo: all elements and text
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
longhands:
  - font-synthesis-weight
  - font-synthesis-style
  - font-synthesis-small-caps
  - font-synthesis-position
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-synthesis
mdn: Web/CSS/Reference/Properties/font-synthesis
summary: "Says which styles the browser may fake when a font family lacks them: bold, italic, small capitals, and subscripts or superscripts. Any that you do not list is forbidden."
terms: [faux bold, faux italic, disable fake bold]
values:
  none: "Fakes nothing: text uses the nearest real face, even if it then looks like the text around it."
  weight: Allows bold to be faked by thickening the letters.
  style: Allows italics to be faked by slanting the letters.
  small-caps: Allows small capitals to be faked by shrinking capital letters.
  position: Allows the subscripts and superscripts of {{cssxref("font-variant-position")}} to be faked. Only Firefox has it.
examples: [none, weight, style, weight style small-caps]
demo:
  stage: specimen
  hint: Each line asks for a face that its font lacks.
  html: <p class="subject"><b>Bold</b><br><i>Italic</i><br><span>Small Caps</span></p>
  css: |-
    b { font-family: "DejaVu Math TeX Gyre", math; }
    span { font-variant-caps: small-caps; }
  choices:
    - weight style small-caps
    - weight
    - style
    - none
keep:
  longhands: Upstream's list lacks some that the specification's prose sets.
