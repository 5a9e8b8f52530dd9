descriptors:
  navigation:
    syntax: auto | none
    initial: none
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-view-transitions-2/#descdef-view-transition-navigation
  types:
    syntax: none | <view-transition-type>+
    initial: none
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-view-transitions-2/#descdef-view-transition-types
syntax: "@view-transition { <declaration-list> }"
groups: [CSS View Transitions]
spec: https://drafts.csswg.org/css-view-transitions-2/#at-view-transition-rule
mdn: Web/CSS/Reference/At-rules/@view-transition
