for: ["@page"]
syntax: "@bottom-right { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-bottom-right
