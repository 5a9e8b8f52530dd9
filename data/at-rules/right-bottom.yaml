for: ["@page"]
syntax: "@right-bottom { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-right-bottom
