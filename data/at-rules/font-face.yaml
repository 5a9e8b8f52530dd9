syntax: "@font-face { <declaration-list> }"
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#at-font-face-rule
mdn: Web/CSS/Reference/At-rules/@font-face
summary: Defines a font for the page to use, usually from a file that is downloaded only when some text needs it. Write one rule for each weight and style, all with the same family name.
terms:
  - web font
  - custom font
  - load font
  - self-host fonts
  - woff2
  - import font
  - embed font
  - google fonts
examples:
  - |-
    @font-face {
      font-family: "Brand Sans";
      src: url("brand-sans.woff2") format("woff2");
      font-display: swap;
    }
  - |-
    @font-face {
      font-family: "Brand Sans";
      src: url("brand-sans-variable.woff2") format("woff2");
      font-weight: 100 900;
    }
  - |-
    @font-face {
      font-family: "Brand Fallback";
      src: local("Arial");
      size-adjust: 107%;
      ascent-override: 90%;
    }
demo:
  stage: article
  hint: The text asks for Brand, and falls back to a serif font.
  html: |-
    <div>
      <p style="font-weight: 200">Light 200</p>
      <p style="font-weight: 400">Regular 400</p>
      <p style="font-weight: 800">Heavy 800</p>
    </div>
  css: "p { font: 36px/1.2 Brand, serif; }"
  choices:
    - |-
      @font-face {
        font-family: Brand;
        src: url("variable.woff2");
        font-weight: 200 800;
      }
    - |-
      @font-face {
        font-family: Brand;
        src: url("variable.woff2");
        font-weight: 400;
      }
    - |-
      @font-face {
        font-family: Brand;
        src: url("variable.woff2");
        font-weight: 200 800;
        unicode-range: U+30-39;
      }
descriptors:
  ascent-override:
    syntax: "[ normal | <percentage [0,∞]> ]{1,2}"
    initial: normal
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-ascent-override
    mdn: Web/CSS/Reference/At-rules/@font-face/ascent-override
    summary: Replaces the height that a font reserves above its baseline, without resizing the letters. It is used to make a fallback font take the same space as a web font, so that lines do not jump.
    values:
      normal: Uses the ascent recorded in the font file.
      <percentage>: The ascent as a share of the font size, after {{cssxref("@font-face/size-adjust")}}. A second value is proposed for the vertical axis; browsers take only one.
    examples: [normal, 70%, 150%]
    demo:
      stage: article
      hint: The box shows the space that the font reserves.
      html: <p><span>Wavy Type</span></p>
      css: |-
        p { font: 36px Brand, serif; }
        span { background: var(--tint); outline: 1px solid var(--blue); }
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            ascent-override: 150%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            ascent-override: normal;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            ascent-override: 60%;
          }
    terms: [font metrics, text not vertically centered in font]
  descent-override:
    syntax: "[ normal | <percentage [0,∞]> ]{1,2}"
    initial: normal
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-descent-override
    mdn: Web/CSS/Reference/At-rules/@font-face/descent-override
    summary: Replaces the depth that a font reserves below its baseline, without resizing the letters. With {{cssxref("@font-face/ascent-override")}}, it can center text that sits too high or low in its line.
    values:
      normal: Uses the descent recorded in the font file.
      <percentage>: The descent as a share of the font size, written as a positive amount. A second value is proposed for the vertical axis; browsers take only one.
    examples: [normal, 0%, 80%]
    demo:
      stage: article
      hint: The box shows the space that the font reserves.
      html: <p><span>Wavy Type</span></p>
      css: |-
        p { font: 36px Brand, serif; }
        span { background: var(--tint); outline: 1px solid var(--blue); }
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            descent-override: 80%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            descent-override: normal;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            descent-override: 0%;
          }
  font-display:
    syntax: auto | block | swap | fallback | optional
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: visual
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-display
    mdn: Web/CSS/Reference/At-rules/@font-face/font-display
    summary: Chooses what text looks like while a web font loads, hidden or in a fallback font, and whether a font that arrives late is still swapped in.
    terms:
      - flash of invisible text
      - foit
      - fout
      - font loading
      - font swap
      - invisible text while loading
      - font flicker
    values:
      swap: Shows the fallback almost at once, and swaps in the font whenever it arrives. The layout may shift.
      optional: Uses the font only if it is ready almost at once, and otherwise keeps the fallback for this page view. Nothing shifts.
      fallback: Hides the text for about 100 ms, then shows the fallback, and swaps only if the font arrives within about 3 seconds.
      block: Hides the text for up to about 3 seconds, then shows the fallback, and swaps whenever the font arrives. It suits icon fonts.
      auto: Leaves it to the browser, which usually acts as for `block`.
    examples: [swap, optional, fallback, block]
  font-family:
    syntax: <font-family-name>
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-family
    mdn: Web/CSS/Reference/At-rules/@font-face/font-family
    summary: Gives a font the name by which the {{cssxref("font-family")}} property will ask for it. The name is yours to choose, whatever the file calls itself, and it hides any installed font of the same name.
    values:
      <font-family-name>: One name, not a list. Rules that share it form one family. Quote it if a word starts with a digit or it is also a keyword, such as `serif`.
    examples: ['"Brand Sans"', Inter, '"Source Serif 4" /* the digit needs the quotes */']
    demo:
      stage: article
      html: |-
        <div>
          <p style="font-family: Brand, serif">Asks for Brand</p>
          <p style="font-family: Poster, serif">Asks for Poster</p>
        </div>
      css: "p { font-size: 30px; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 800;
          }
        - |-
          @font-face {
            font-family: Poster;
            src: url("variable.woff2");
            font-weight: 800;
          }
  font-feature-settings:
    syntax: normal | <feature-tag-value>#
    initial: normal
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-feature-settings
    mdn: Web/CSS/Reference/At-rules/@font-face/font-feature-settings
    summary: Turns OpenType features on or off for one font face, wherever it is used. Unlike the {{cssxref("font-feature-settings")}} property, which overrides it, it leaves fallback fonts alone.
    values:
      normal: Keeps the font's default features.
      <feature-tag-value>: A four-letter tag in quotes, then `on`, `off` or the number of an alternate. A tag alone turns the feature on.
    examples:
      - normal
      - '"liga" off /* no ligatures */'
      - '"smcp" /* small capitals */'
      - '"tnum", "zero" /* even-width digits, slashed zero */'
    demo:
      stage: article
      html: <p>1/2 of 1,117</p>
      css: "p { font: 40px/1.25 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-feature-settings: "frac";
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-feature-settings: "tnum";
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-feature-settings: normal;
          }
  font-language-override:
    syntax: normal | <string>
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-language-override
    summary: Would make one font face use the letterforms of a given OpenType language system, whatever the language of the text.
    values:
      normal: Follows the language of the content.
      <string>: An OpenType language tag, such as `"SRB"` for Serbian.
    proseRules:
      - term: <string>
        length: [1, 4]
      - term: <string>
        format: ascii
  font-named-instance:
    syntax: auto | <string>
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-named-instance
    summary: Would select one of the presets built into a variable font by its name, in place of setting each axis by number.
    values:
      auto: Applies no preset.
      <string>: The name of an instance in the font file, such as `"Condensed Bold"`.
  font-size:
    syntax: auto | [<number>]{1,2}
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-font-size
    summary: Would state the range of font sizes that a face is meant for, so that one family could use different files for captions and headlines.
    values:
      auto: The face suits every size.
      <number>: The one size, or the smallest and largest sizes, at which the face is chosen.
  font-stretch:
    syntax: <font-stretch-absolute>{1,2}
    initial: normal
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    status: [deprecated]
    mdn: Web/CSS/Reference/At-rules/@font-face/font-stretch
    summary: Declares how condensed or expanded a font face is, or the range that a variable font covers, so that the right file is chosen. It stretches nothing. This is the older name of {{cssxref("@font-face/font-width")}}.
    values:
      <font-stretch-absolute>: A keyword such as `condensed`, or a percentage of the normal width. Two values give a variable font's narrowest and widest.
    examples: [condensed, 125%, 75% 125% /* a variable font's range */]
    demo:
      stage: article
      hint: Each line asks for a width, which is clamped to the declared range.
      html: |-
        <div>
          <p style="font-stretch: 75%">Narrow 75%</p>
          <p style="font-stretch: 100%">Normal 100%</p>
        </div>
      css: "p { font: 36px/1.2 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-stretch: 75% 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-stretch: 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-stretch: 75%;
          }
    proseRules:
      - also: auto
  font-style:
    syntax: auto | normal | italic | left | right | oblique [ <angle [-90deg,90deg]>{1,2} ]?
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-style
    mdn: Web/CSS/Reference/At-rules/@font-face/font-style
    summary: Declares whether a font face is upright, italic or oblique, so that the {{cssxref("font-style")}} property can choose it. It slants nothing itself; if a family has no such face, the browser fakes the slant.
    values:
      normal: The face is upright.
      italic: The face is the family's italic.
      oblique: The face is slanted, by 14 degrees unless an angle follows.
      <angle>: The slant, from -90deg to 90deg, positive leaning right. Two angles give the range of a variable font.
      auto: Chooses the face as if it were upright, and leaves a variable font its whole range of slant.
      left | right: "Proposed: the face is an italic that leans to that side."
    examples: [normal, italic, oblique 0deg 12deg /* a variable font's range */]
    demo:
      stage: article
      hint: The file is upright. Once it is labeled italic, the browser stops faking a slant.
      html: |-
        <div>
          <p>Upright text</p>
          <p><em>Italic text</em></p>
        </div>
      css: "p { font: 36px/1.2 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-style: normal;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-style: italic;
          }
  font-variation-settings:
    syntax: normal | [ <string> <number>]#
    initial: normal
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-variation-settings
    mdn: Web/CSS/Reference/At-rules/@font-face/font-variation-settings
    summary: Sets the axes of a variable font for one face, wherever it is used. It leaves fallback fonts alone, and the {{cssxref("font-variation-settings")}} property overrides it.
    values:
      normal: Sets no axis.
      <string> <number>: An axis's four-letter tag, which is case-sensitive, and its value. Commas separate several axes.
    examples: [normal, '"wght" 650', '"wdth" 80, "opsz" 32']
    demo:
      stage: article
      html: <p>Wavy Type</p>
      css: "p { font: 40px/1.25 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-variation-settings: "wght" 800;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-variation-settings: "wght" 200;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-variation-settings: "wght" 500, "wdth" 75;
          }
    proseRules:
      - term: <string>
        length: [4, 4]
      - term: <string>
        format: ascii
  font-weight:
    syntax: auto | <font-weight-absolute>{1,2}
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-weight
    mdn: Web/CSS/Reference/At-rules/@font-face/font-weight
    summary: 'Declares the weight of a font face, or the range that a variable font covers, so that the {{cssxref("font-weight")}} property can choose it. It does not embolden a static font: it only labels the file.'
    terms: [variable font weight range]
    values:
      <font-weight-absolute>: "`normal`, `bold` or a number from 1 to 1000. Two values give a range, to which a variable font's weight is clamped. `bolder` and `lighter` are not allowed."
      auto: Chooses the face as if it were of normal weight, and leaves a variable font its whole range.
    examples: [400, bold, 100 900 /* a variable font's range */]
    demo:
      stage: article
      hint: Weights are clamped to the declared range.
      html: |-
        <div>
          <p style="font-weight: 200">Light 200</p>
          <p style="font-weight: 400">Regular 400</p>
          <p style="font-weight: 800">Heavy 800</p>
        </div>
      css: "p { font: 36px/1.2 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 200 800;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400 600;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
          }
  font-width:
    syntax: auto | <'font-width'>{1,2}
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-width
    mdn: Web/CSS/Reference/At-rules/@font-face/font-width
    summary: Declares how condensed or expanded a font face is, or the range that a variable font covers, so that the {{cssxref("font-width")}} property can choose it. Older browsers know it only as {{cssxref("@font-face/font-stretch")}}.
    values:
      auto: Chooses the face as if it were of normal width, and leaves a variable font its whole range.
      <'font-width'>: A keyword such as `condensed`, or a percentage of the normal width. Two values give a range, to which requested widths are clamped.
    examples: [condensed, 125%, 75% 125% /* a variable font's range */]
    demo:
      stage: article
      hint: Each line asks for a width, which is clamped to the declared range.
      html: |-
        <div>
          <p style="font-stretch: 75%">Narrow 75%</p>
          <p style="font-stretch: 100%">Normal 100%</p>
        </div>
      css: "p { font: 36px/1.2 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-width: 75% 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-width: 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            font-width: 75%;
          }
  line-gap-override:
    syntax: "[ normal | <percentage [0,∞]> ]{1,2}"
    initial: normal
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-line-gap-override
    mdn: Web/CSS/Reference/At-rules/@font-face/line-gap-override
    summary: Replaces the extra space that a font asks for between lines, half of it above and half below. It counts only where {{cssxref("line-height")}} is `normal`.
    values:
      normal: Uses the line gap recorded in the font file.
      <percentage>: The gap as a share of the font size. A second value is proposed for the vertical axis; browsers take only one.
    examples: [normal, 30%, 100%]
    demo:
      stage: article
      html: <p>Wavy Type<br>on three<br>lines</p>
      css: "p { font: 30px Brand, serif; background: var(--tint); }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            line-gap-override: 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            line-gap-override: 30%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            line-gap-override: normal;
          }
  size-adjust:
    syntax: <percentage [0,∞]>
    initial: 100%
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-size-adjust
    mdn: Web/CSS/Reference/At-rules/@font-face/size-adjust
    summary: Scales the letters and metrics of a font face without changing {{cssxref("font-size")}}, so `em` lengths stay as they are. It is used to make a fallback font fill the same space as a web font.
    terms: [match fallback font size, font swap layout shift]
    values:
      <percentage>: The scale, 100% being the font as drawn. It also scales the ascent, descent and line gap overrides.
    examples: [100%, 80%, 130%]
    demo:
      stage: article
      hint: Both words have the same font size.
      html: <p>Brand <span>Serif</span></p>
      css: |-
        p { font: 36px Brand, serif; }
        span { font-family: serif; }
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            size-adjust: 130%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            size-adjust: 100%;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 400;
            size-adjust: 80%;
          }
  src:
    syntax: <font-src-list>
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-src
    mdn: Web/CSS/Reference/At-rules/@font-face/src
    summary: "Lists where a font face can be found: files to download, or fonts installed on the device. The browser uses the first that it supports and can load, so put the best format first."
    terms: [font file url, local font]
    values:
      <font-src-list>: Sources separated by commas. Each is a `url()`, with optional `format()` and `tech()` hints that spare useless downloads, or `local()` with a face's full or PostScript name. A file on another origin needs CORS.
    examples:
      - url("brand.woff2") format("woff2")
      - local("Brand Sans Bold"), url("brand-bold.woff2")
      - url("icons-color.woff2") tech(color-COLRv1), url("icons.woff2")
    demo:
      stage: article
      hint: When no source can be loaded, the text falls back to a serif font.
      html: <p>Wavy Type</p>
      css: "p { font: 40px Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2") format("woff2");
          }
        - |-
          @font-face {
            font-family: Brand;
            src: local("Courier New"), local("DejaVu Sans Mono"),
              local("Droid Sans Mono");
          }
        - |-
          @font-face {
            font-family: Brand;
            src: local("No Such Font");
          }
  subscript-position-override:
    syntax: "[ normal | from-font | <percentage> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-subscript-position-override
    summary: Would set how far from the baseline the subscripts are placed that a browser synthesizes for a font face.
  subscript-size-override:
    syntax: "[ normal | from-font | <percentage [0,∞]> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-subscript-size-override
    summary: Would set the size of the subscripts that a browser synthesizes for a font face, as a percentage of the font size.
  superscript-position-override:
    syntax: "[ normal | from-font | <percentage> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-superscript-position-override
    summary: Would set how far above the baseline the superscripts are placed that a browser synthesizes for a font face.
  superscript-size-override:
    syntax: "[ normal | from-font | <percentage [0,∞]> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-superscript-size-override
    summary: Would set the size of the superscripts that a browser synthesizes for a font face, as a percentage of the font size.
  unicode-range:
    syntax: <unicode-range-token>#
    initial: U+0-10FFFF
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-unicode-range
    mdn: Web/CSS/Reference/At-rules/@font-face/unicode-range
    summary: "Limits a font face to certain characters, and skips its download when the page uses none of them. It does not make the file smaller: for that, split the font into a file for each range."
    terms: [font subset, different font for numbers, font for certain characters]
    values:
      <unicode-range-token>: A code point in hexadecimal (`U+26`), a range (`U+30-39`), or a prefix with `?` for any digit (`U+4??`). Commas separate several.
    examples:
      - U+0-FF /* Basic Latin and Latin-1 */
      - U+30-39 /* digits */
      - U+26 /* the ampersand */
      - U+41-5A, U+C0-DE /* capitals */
    demo:
      stage: article
      hint: Characters outside the range fall back to a serif font.
      html: <p>Wavy Type &amp; 1/2 of 1,117</p>
      css: "p { font: 40px/1.25 Brand, serif; }"
      choices:
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 800;
            unicode-range: U+30-39;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 800;
            unicode-range: U+26;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 800;
            unicode-range: U+41-5A;
          }
        - |-
          @font-face {
            font-family: Brand;
            src: url("variable.woff2");
            font-weight: 800;
            unicode-range: U+0-FF;
          }
