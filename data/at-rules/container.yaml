descriptors:
  aspect-ratio:
    syntax: <ratio>
    type: range
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-aspect-ratio
  block-size:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-block-size
  fallback:
    syntax: none | [ [<dashed-ident> || <try-tactic>] | <position-area-query> ]
    type: discrete
    spec: https://drafts.csswg.org/css-anchor-position-2/#descdef-container-fallback
  height:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-height
  inline-size:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-inline-size
  orientation:
    syntax: portrait | landscape
    type: discrete
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-orientation
  scrollable:
    syntax: none | top | right | bottom | left | block-start | inline-start | block-end | inline-end | x | y | block | inline
    type: discrete
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-scrollable
  scrolled:
    syntax: none | top | right | bottom | left | block-start | inline-start | block-end | inline-end | x | y | block | inline
    type: discrete
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-scrolled
  snapped:
    syntax: none | x | y | block | inline | both
    type: discrete
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-snapped
  stuck:
    syntax: none | top | right | bottom | left | block-start | inline-start | block-end | inline-end
    type: discrete
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-stuck
  width:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/css-conditional-5/#descdef-container-width
syntax: "@container <container-condition># { <rule-list> }"
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-5/#at-ruledef-container
mdn: Web/CSS/Reference/At-rules/@container
