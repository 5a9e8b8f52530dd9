for: ["@font-feature-values"]
syntax: "@annotation { <declaration-list> }"
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values-annotation
