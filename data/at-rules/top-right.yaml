for: ["@page"]
syntax: "@top-right { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-top-right
