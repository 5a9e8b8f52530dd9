for: ["@font-feature-values"]
syntax: "@historical-forms { <declaration-list> }"
spec: https://drafts.csswg.org/css-fonts-4/#at-ruledef-font-feature-values-historical-forms
