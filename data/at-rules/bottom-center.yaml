for: ["@page"]
syntax: "@bottom-center { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-bottom-center
