for: ["@font-feature-values"]
syntax: "@character-variant { <declaration-list> }"
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values-character-variant
