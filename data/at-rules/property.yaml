descriptors:
  inherits:
    syntax: true | false
    initial: true
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-inherits
    mdn: Web/CSS/Reference/At-rules/@property/inherits
  initial-value:
    syntax: <declaration-value>?
    initial:
      text: the guaranteed-invalid value
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-initial-value
    mdn: Web/CSS/Reference/At-rules/@property/initial-value
  syntax:
    syntax: <string>
    initial: '"*"'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-syntax
    mdn: Web/CSS/Reference/At-rules/@property/syntax
syntax: "@property <custom-property-name># { <declaration-list> }"
groups: [CSS Houdini]
spec: https://drafts.css-houdini.org/css-properties-values-api-1/#at-ruledef-property
mdn: Web/CSS/Reference/At-rules/@property
