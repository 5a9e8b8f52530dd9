descriptors:
  base-palette:
    syntax: light | dark | <integer [0,∞]>
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-palette-values-base-palette
    mdn: Web/CSS/Reference/At-rules/@font-palette-values/base-palette
  font-family:
    syntax: <font-family-name>#
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-palette-values-font-family
    mdn: Web/CSS/Reference/At-rules/@font-palette-values/font-family
  override-colors:
    syntax: "[ <integer [0,∞]> <color> ]#"
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-palette-values-override-colors
    mdn: Web/CSS/Reference/At-rules/@font-palette-values/override-colors
syntax: "@font-palette-values <dashed-ident> { <declaration-list> }"
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-palette-values
mdn: Web/CSS/Reference/At-rules/@font-palette-values
