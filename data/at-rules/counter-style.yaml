descriptors:
  additive-symbols:
    syntax: "[ <integer [0,∞]> && <symbol> ]#"
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-additive-symbols
    mdn: Web/CSS/Reference/At-rules/@counter-style/additive-symbols
  fallback:
    syntax: <counter-style-name>
    initial: decimal
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-fallback
    mdn: Web/CSS/Reference/At-rules/@counter-style/fallback
  negative:
    syntax: <symbol> <symbol>?
    initial: '"-"'
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-negative
    mdn: Web/CSS/Reference/At-rules/@counter-style/negative
  pad:
    syntax: <integer [0,∞]> && <symbol>
    initial: 0 ""
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-pad
    mdn: Web/CSS/Reference/At-rules/@counter-style/pad
  prefix:
    syntax: <symbol>
    initial: '""'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-prefix
    mdn: Web/CSS/Reference/At-rules/@counter-style/prefix
  range:
    syntax: "[ [ <integer> | infinite ]{2} ]# | auto"
    initial: auto
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-range
    mdn: Web/CSS/Reference/At-rules/@counter-style/range
  speak-as:
    syntax: auto | bullets | numbers | words | spell-out | <counter-style-name>
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-speak-as
    mdn: Web/CSS/Reference/At-rules/@counter-style/speak-as
  suffix:
    syntax: <symbol>
    initial: '". "'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-suffix
    mdn: Web/CSS/Reference/At-rules/@counter-style/suffix
  symbols:
    syntax: <symbol>+
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-symbols
    mdn: Web/CSS/Reference/At-rules/@counter-style/symbols
  system:
    syntax: cyclic | numeric | alphabetic | symbolic | additive | [fixed <integer>?] | [ extends <counter-style-name> ]
    initial: symbolic
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-system
    mdn: Web/CSS/Reference/At-rules/@counter-style/system
syntax: "@counter-style <counter-style-name> { <declaration-list> }"
groups: [CSS Counter Styles]
spec: https://drafts.csswg.org/css-counter-styles-3/#at-ruledef-counter-style
mdn: Web/CSS/Reference/At-rules/@counter-style
