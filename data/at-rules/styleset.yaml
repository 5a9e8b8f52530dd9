for: ["@font-feature-values"]
syntax: "@styleset { <declaration-list> }"
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values-styleset
