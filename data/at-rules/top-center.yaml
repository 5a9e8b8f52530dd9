for: ["@page"]
syntax: "@top-center { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-top-center
