for: ["@page"]
syntax: "@top-left { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-top-left
