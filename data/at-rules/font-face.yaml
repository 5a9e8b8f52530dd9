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
  descent-override:
    syntax: "[ normal | <percentage [0,∞]> ]{1,2}"
    initial: normal
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-descent-override
    mdn: Web/CSS/Reference/At-rules/@font-face/descent-override
  font-display:
    syntax: auto | block | swap | fallback | optional
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: visual
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-display
    mdn: Web/CSS/Reference/At-rules/@font-face/font-display
  font-family:
    syntax: <font-family-name>
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-family
    mdn: Web/CSS/Reference/At-rules/@font-face/font-family
  font-feature-settings:
    syntax: normal | <feature-tag-value>#
    initial: normal
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-feature-settings
    mdn: Web/CSS/Reference/At-rules/@font-face/font-feature-settings
  font-language-override:
    syntax: normal | <string>
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-language-override
  font-named-instance:
    syntax: auto | <string>
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-named-instance
  font-size:
    syntax: auto | [<number>]{1,2}
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-font-size
  font-stretch:
    syntax: <font-stretch-absolute>{1,2}
    initial: normal
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    status: [deprecated]
    mdn: Web/CSS/Reference/At-rules/@font-face/font-stretch
  font-style:
    syntax: auto | normal | italic | left | right | oblique [ <angle [-90deg,90deg]>{1,2} ]?
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-style
    mdn: Web/CSS/Reference/At-rules/@font-face/font-style
  font-variation-settings:
    syntax: normal | [ <string> <number>]#
    initial: normal
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-variation-settings
    mdn: Web/CSS/Reference/At-rules/@font-face/font-variation-settings
  font-weight:
    syntax: auto | <font-weight-absolute>{1,2}
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-weight
    mdn: Web/CSS/Reference/At-rules/@font-face/font-weight
  font-width:
    syntax: auto | <'font-width'>{1,2}
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-font-width
    mdn: Web/CSS/Reference/At-rules/@font-face/font-width
  line-gap-override:
    syntax: "[ normal | <percentage [0,∞]> ]{1,2}"
    initial: normal
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-line-gap-override
    mdn: Web/CSS/Reference/At-rules/@font-face/line-gap-override
  size-adjust:
    syntax: <percentage [0,∞]>
    initial: 100%
    percentages: as specified
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-size-adjust
    mdn: Web/CSS/Reference/At-rules/@font-face/size-adjust
  src:
    syntax: <font-src-list>
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-src
    mdn: Web/CSS/Reference/At-rules/@font-face/src
  subscript-position-override:
    syntax: "[ normal | from-font | <percentage> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-subscript-position-override
  subscript-size-override:
    syntax: "[ normal | from-font | <percentage [0,∞]> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-subscript-size-override
  superscript-position-override:
    syntax: "[ normal | from-font | <percentage> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-superscript-position-override
  superscript-size-override:
    syntax: "[ normal | from-font | <percentage [0,∞]> ]{1,2}"
    initial: normal
    spec: https://drafts.csswg.org/css-fonts-5/#descdef-font-face-superscript-size-override
  unicode-range:
    syntax: <unicode-range-token>#
    initial: U+0-10FFFF
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-face-unicode-range
    mdn: Web/CSS/Reference/At-rules/@font-face/unicode-range
syntax: "@font-face { <declaration-list> }"
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#at-font-face-rule
mdn: Web/CSS/Reference/At-rules/@font-face
