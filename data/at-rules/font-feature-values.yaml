descriptors:
  font-display:
    syntax: auto | block | swap | fallback | optional
    initial: auto
    spec: https://drafts.csswg.org/css-fonts-4/#descdef-font-feature-values-font-display
syntax: "@font-feature-values <font-family-name># { <declaration-rule-list> }"
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values
mdn: Web/CSS/Reference/At-rules/@font-feature-values
