descriptors:
  bleed:
    syntax: auto | <length>
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: visual, paged
    spec: https://drafts.csswg.org/css-page-3/#descdef-page-bleed
  marks:
    syntax: none | [ crop || cross ]
    initial: none
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: visual, paged
    spec: https://drafts.csswg.org/css-page-3/#descdef-page-marks
  page-margin-safety:
    syntax: none | clamp | add
    initial:
      text: "`auto`, which the draft does not list among the values"
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: visual, paged
    spec: https://drafts.csswg.org/css-page-3/#descdef-page-page-margin-safety
    mdn: Web/CSS/Reference/At-rules/@page/page-margin-safety
    keep:
      initial: The draft's initial value is not in its own grammar.
  page-orientation:
    syntax: upright | rotate-left | rotate-right
    initial: upright
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: visual, paged
    spec: https://drafts.csswg.org/css-page-3/#descdef-page-page-orientation
    mdn: Web/CSS/Reference/At-rules/@page/page-orientation
  size:
    syntax: <length [0,∞]>{1,2} | auto | [ <page-size> || [ portrait | landscape ] ]
    initial: auto
    computed: as specified, but with relative lengths converted into absolute lengths
    canonicalOrder: order of appearance in the formal grammar of the values
    media: visual, paged
    spec: https://drafts.csswg.org/css-page-3/#descdef-page-size
    mdn: Web/CSS/Reference/At-rules/@page/size
syntax: "@page <page-selector-list>? { <declaration-rule-list> }"
groups: [CSS Paged Media]
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page
mdn: Web/CSS/Reference/At-rules/@page
