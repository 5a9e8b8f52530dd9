for: ["@font-feature-values"]
syntax: "@swash { <declaration-list> }"
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values-swash
